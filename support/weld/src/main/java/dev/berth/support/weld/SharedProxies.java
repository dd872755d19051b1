package dev.berth.support.weld;

import java.security.ProtectionDomain;
import java.util.regex.Pattern;
import org.jboss.weld.bean.proxy.util.WeldDefaultProxyServices;
import org.jboss.weld.serialization.spi.ProxyServices;
import org.jspecify.annotations.Nullable;

/** Generates the proxies of two built-in beans once for all deployments. They are a quarter of a small one's boot. */
final class SharedProxies implements ProxyServices {
    private static final ProxyServices OF_ALL = new WeldDefaultProxyServices();
    /** Their names list their types, none of which is the application's. */
    private static final Pattern BUILT_IN = Pattern.compile(
            ".*\\.(Instance\\$Provider\\$WeldInstance|Event\\$WeldEvent)\\$Proxy\\$_\\$\\$_Weld\\$Proxy\\$");

    private final ProxyServices own = new WeldDefaultProxyServices();

    @Override
    public Class<?> defineClass(
            Class<?> original, String name, byte[] bytes, int offset, int length, @Nullable ProtectionDomain domain) {
        if (!BUILT_IN.matcher(name).matches()) {
            return own.defineClass(original, name, bytes, offset, length, domain);
        }
        synchronized (OF_ALL) {
            try {
                // A deployment on another thread may have been quicker.
                return OF_ALL.loadClass(original, name);
            } catch (ClassNotFoundException first) {
                return OF_ALL.defineClass(original, name, bytes, offset, length, domain);
            }
        }
    }

    @Override
    public Class<?> defineClass(Class<?> original, String name, byte[] bytes, int offset, int length) {
        return defineClass(original, name, bytes, offset, length, null);
    }

    @Override
    public Class<?> loadClass(Class<?> original, String name) throws ClassNotFoundException {
        return (BUILT_IN.matcher(name).matches() ? OF_ALL : own).loadClass(original, name);
    }

    @Override
    public void cleanup() {
        own.cleanup();
    }
}
