package dev.berth.core.internal.shared.plan;

import dev.berth.core.ConfigurationException;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;

/** The properties of {@code <protocol>} and {@code <defaultProtocol>}, which say how the client reaches a server. */
public final class ProtocolSettings {

    static final Setting<String> SCHEME =
            Setting.of("scheme", SettingType.oneOf("http", "https"), "The scheme of the deployment's address.");
    static final Setting<String> HOST =
            Setting.of("host", SettingType.TEXT, "The host by which the client reaches the server.");
    static final Setting<Integer> PORT =
            Setting.of("port", SettingType.PORT, "The port by which the client reaches the server.");
    static final Setting<String> CONTEXT_ROOT =
            Setting.of("contextRoot", SettingType.TEXT, "The path by which the client reaches the deployment.");

    public static final List<Setting<?>> ALL = List.of(SCHEME, HOST, PORT, CONTEXT_ROOT);

    private ProtocolSettings() {}

    /** Returns a module's address as the client must write it. */
    public static URI asSeenByClient(URI bound, Settings protocol) {
        String path = protocol.find(CONTEXT_ROOT)
                .map(root -> ("/" + root + "/").replaceAll("/+", "/"))
                .orElse(bound.getPath());
        try {
            return new URI(
                    protocol.find(SCHEME).orElse(bound.getScheme()),
                    null,
                    protocol.find(HOST).orElse(bound.getHost()),
                    protocol.find(PORT).filter(port -> port > 0).orElse(bound.getPort()),
                    path,
                    null,
                    null);
        } catch (URISyntaxException e) {
            throw new ConfigurationException("The protocol's properties give no valid address: " + e.getMessage(), e);
        }
    }
}
