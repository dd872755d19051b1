package dev.berth.adapter.hibernate.embedded.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Hashtable;
import java.util.Optional;
import java.util.Properties;
import javax.naming.CompositeName;
import javax.naming.Context;
import javax.naming.NameNotFoundException;
import javax.naming.NameParser;
import javax.naming.NamingException;
import javax.naming.NoInitialContextException;
import javax.naming.OperationNotSupportedException;
import javax.naming.spi.InitialContextFactory;
import org.jspecify.annotations.Nullable;

/** Shows the {@link Namespace} of the current deployment as a JNDI context, which can only be read. */
public final class NamingFactory implements InitialContextFactory {
    /** Called by JNDI. */
    public NamingFactory() {}

    @Override
    public Context getInitialContext(Hashtable<?, ?> environment) throws NamingException {
        for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
                loader != null;
                loader = loader.getParent()) {
            if (loader instanceof Namespace names) {
                return new View(names, "").asContext();
            }
        }
        throw new NoInitialContextException("This thread belongs to no deployment");
    }

    private record View(Namespace names, String prefix) implements InvocationHandler {
        Context asContext() {
            return (Context)
                    Proxy.newProxyInstance(NamingFactory.class.getClassLoader(), new Class<?>[] {Context.class}, this);
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws NamingException {
            return switch (method.getName()) {
                case "lookup", "lookupLink" -> lookUp(prefix + arguments[0]);
                case "getNameParser" -> (NameParser) CompositeName::new;
                case "getNameInNamespace", "toString" -> prefix;
                case "getEnvironment" -> new Properties();
                case "hashCode" -> hashCode();
                case "equals" ->
                    Proxy.isProxyClass(arguments[0].getClass()) && equals(Proxy.getInvocationHandler(arguments[0]));
                case "close" -> null;
                default ->
                    throw new OperationNotSupportedException(
                            "The JNDI of Hibernate's adapter has no '" + method.getName() + "'");
            };
        }

        private Object lookUp(String name) throws NamingException {
            String folder = name.isEmpty() || name.endsWith("/") ? name : name + "/";
            return names.find(name)
                    .or(() -> Optional.of(folder)
                            .filter(names::hasNamesBelow)
                            .map(below -> new View(names, below).asContext()))
                    .orElseThrow(() -> new NameNotFoundException(name));
        }
    }
}
