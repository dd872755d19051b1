package dev.berth.support.download.resolver;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.building.DefaultSettingsProblem;
import org.apache.maven.settings.building.SettingsProblem;
import org.apache.maven.settings.crypto.SettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.codehaus.plexus.components.secdispatcher.MasterSource;
import org.codehaus.plexus.components.secdispatcher.SecDispatcher;
import org.codehaus.plexus.components.secdispatcher.internal.DefaultSecDispatcher;
import org.codehaus.plexus.components.secdispatcher.internal.cipher.AESGCMNoPadding;
import org.codehaus.plexus.components.secdispatcher.internal.dispatchers.MasterDispatcher;
import org.codehaus.plexus.components.secdispatcher.internal.dispatchers.MasterSourceLookupDispatcher;
import org.codehaus.plexus.components.secdispatcher.internal.sources.EnvMasterSource;
import org.codehaus.plexus.components.secdispatcher.internal.sources.FileMasterSource;
import org.codehaus.plexus.components.secdispatcher.internal.sources.SystemPropertyMasterSource;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.cipher.PlexusCipher;
import org.sonatype.plexus.components.cipher.PlexusCipherException;

/** Decrypts the passwords of the settings as Maven 3 and Maven 4 do, and remembers which it could not. */
final class Passwords implements SettingsDecryptionResult {
    private static final String MASTER_KEY = "settings.security";

    private final PlexusCipher maven3 = new DefaultPlexusCipher();
    private final Path maven3File;
    private final SecDispatcher maven4;
    private final Path maven4File;
    private final List<Server> servers = new ArrayList<>();
    private final List<Proxy> proxies = new ArrayList<>();
    private final List<SettingsProblem> problems = new ArrayList<>();

    Passwords(BuildOptions options) {
        maven3File = options.pathIn(MASTER_KEY).orElse(options.inUserHome("settings-security.xml"));
        maven4File = options.pathIn("maven.settings.security").orElse(options.inUserHome("settings-security4.xml"));
        // The other sources ask a person, which a test cannot.
        Map<String, MasterSource> sources = Map.of(
                "env", new EnvMasterSource(),
                "file", new FileMasterSource(),
                "system-property", new SystemPropertyMasterSource());
        maven4 = new DefaultSecDispatcher(
                Map.of(
                        MasterDispatcher.NAME,
                        new MasterDispatcher(Map.of(AESGCMNoPadding.CIPHER_ALG, new AESGCMNoPadding()), sources),
                        MasterSourceLookupDispatcher.NAME,
                        new MasterSourceLookupDispatcher(sources.values())),
                maven4File);
    }

    SettingsDecryptionResult decrypt(SettingsDecryptionRequest request) {
        for (Server encrypted : request.getServers()) {
            Server server = encrypted.clone();
            server.setPassword(decrypt(server.getPassword(), "password of the server '" + server.getId() + "'"));
            server.setPassphrase(decrypt(server.getPassphrase(), "passphrase of the server '" + server.getId() + "'"));
            servers.add(server);
        }
        for (Proxy encrypted : request.getProxies()) {
            if (encrypted.isActive()) {
                Proxy proxy = encrypted.clone();
                proxy.setPassword(decrypt(proxy.getPassword(), "password of the proxy '" + proxy.getId() + "'"));
                proxies.add(proxy);
            }
        }
        return this;
    }

    /** What cannot be decrypted is tried as it is, since a plain password may have braces. */
    private @Nullable String decrypt(@Nullable String text, String what) {
        boolean isMaven4s = maven4.isEncryptedString(text);
        try {
            if (isMaven4s) {
                return maven4.decrypt(text);
            }
            return maven3.isEncryptedString(text) ? maven3.decryptDecorated(text, master()) : text;
        } catch (IOException | XmlPullParserException | PlexusCipherException | RuntimeException e) {
            Path file = isMaven4s ? maven4File : maven3File;
            String reason = Files.exists(file) ? ": " + e.getMessage() : ", which does not exist";
            problems.add(new DefaultSettingsProblem(
                    "The " + what + " could not be decrypted with " + file + reason, null, "", -1, -1, e));
            return text;
        }
    }

    private String master() throws IOException, XmlPullParserException, PlexusCipherException {
        Xpp3Dom security = read(maven3File);
        if (security.getChild("relocation") != null) {
            security = read(Path.of(security.getChild("relocation").getValue()));
        }
        if (security.getChild("master") == null) {
            throw new IOException("it has no <master>");
        }
        return maven3.decryptDecorated(security.getChild("master").getValue(), MASTER_KEY);
    }

    private static Xpp3Dom read(Path file) throws IOException, XmlPullParserException {
        try (Reader reader = new XmlStreamReader(file.toFile())) {
            return Xpp3DomBuilder.build(reader);
        }
    }

    @Override
    public @Nullable Server getServer() {
        return servers.stream().findFirst().orElse(null);
    }

    @Override
    public List<Server> getServers() {
        return servers;
    }

    @Override
    public @Nullable Proxy getProxy() {
        return proxies.stream().findFirst().orElse(null);
    }

    @Override
    public List<Proxy> getProxies() {
        return proxies;
    }

    @Override
    public List<SettingsProblem> getProblems() {
        return problems;
    }
}
