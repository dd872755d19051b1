package dev.berth.runtime.internal.servlet;

import jakarta.security.auth.message.AuthException;
import jakarta.security.auth.message.AuthStatus;
import jakarta.security.auth.message.MessageInfo;
import jakarta.security.auth.message.callback.CallerPrincipalCallback;
import jakarta.security.auth.message.config.AuthConfigProvider;
import jakarta.security.auth.message.config.ClientAuthConfig;
import jakarta.security.auth.message.config.ServerAuthConfig;
import jakarta.security.auth.message.config.ServerAuthContext;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.security.Principal;
import java.util.Map;
import javax.security.auth.Subject;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.CallbackHandler;
import javax.security.auth.callback.UnsupportedCallbackException;
import org.jspecify.annotations.Nullable;

/** Lets an exempt request in as nobody, and leaves all else to the application's provider. */
record ExemptingProvider(AuthConfigProvider original) implements AuthConfigProvider {
    @Override
    public @Nullable ServerAuthConfig getServerAuthConfig(
            String layer, String application, @Nullable CallbackHandler handler) throws AuthException {
        ServerAuthConfig config = original.getServerAuthConfig(layer, application, handler);
        return config == null ? null : new Config(config, handler);
    }

    @Override
    public ClientAuthConfig getClientAuthConfig(String layer, String application, CallbackHandler handler)
            throws AuthException {
        return original.getClientAuthConfig(layer, application, handler);
    }

    @Override
    public void refresh() {
        original.refresh();
    }

    private record Config(
            ServerAuthConfig original, @Nullable CallbackHandler handler) implements ServerAuthConfig {
        @Override
        public @Nullable ServerAuthContext getAuthContext(String id, Subject service, Map<String, Object> properties)
                throws AuthException {
            ServerAuthContext context = original.getAuthContext(id, service, properties);
            return context == null ? null : new Context(context, handler);
        }

        @Override
        public String getMessageLayer() {
            return original.getMessageLayer();
        }

        @Override
        public String getAppContext() {
            return original.getAppContext();
        }

        @Override
        public String getAuthContextID(MessageInfo message) {
            return original.getAuthContextID(message);
        }

        @Override
        public void refresh() {
            original.refresh();
        }

        @Override
        public boolean isProtected() {
            return original.isProtected();
        }
    }

    private record Context(
            ServerAuthContext original, @Nullable CallbackHandler handler) implements ServerAuthContext {
        @Override
        public AuthStatus validateRequest(MessageInfo message, Subject client, Subject service) throws AuthException {
            if (!(message.getRequestMessage() instanceof ServletRequest request)
                    || request.getAttribute(SidePathListener.EXEMPT) == null) {
                return original.validateRequest(message, client, service);
            }
            message.getMap().put(SidePathListener.EXEMPT, "true");
            try {
                if (handler != null) {
                    handler.handle(new Callback[] {new CallerPrincipalCallback(client, (Principal) null)});
                }
            } catch (IOException | UnsupportedCallbackException e) {
                throw new AuthException("The server does not take an anonymous caller", e);
            }
            return AuthStatus.SUCCESS;
        }

        @Override
        public AuthStatus secureResponse(MessageInfo message, Subject service) throws AuthException {
            return message.getMap().containsKey(SidePathListener.EXEMPT)
                    ? AuthStatus.SEND_SUCCESS
                    : original.secureResponse(message, service);
        }

        @Override
        public void cleanSubject(MessageInfo message, Subject subject) throws AuthException {
            original.cleanSubject(message, subject);
        }
    }
}
