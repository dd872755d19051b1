package dev.berth.support.download.resolver;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Lookup;
import eu.maveniverse.maven.mima.runtime.shared.PreBoot;
import eu.maveniverse.maven.mima.runtime.standalonestatic.ProfileSelectorSupplier;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.Closeable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Profile;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apiguardian.api.API;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.RemoteRepository;

/** Maven Resolver, set up as it is in the user's build. */
@API(status = API.Status.INTERNAL)
public final class UserBuild implements Closeable {
    private final BuildOptions options;
    private final Settings settings;
    private final Context context;

    UserBuild(BuildOptions options, Passwords passwords) throws SettingsBuildingException {
        this.options = options;
        this.settings = SettingsFiles.read(options);
        ContextOverrides.Builder overrides = ContextOverrides.create()
                .withUserSettings(true)
                .withEffectiveSettings(settings)
                .systemProperties(options.under("system:"))
                .userProperties(options.under("user:"))
                .offline(options.has("offline") || settings.isOffline())
                .withActiveProfileIds(options.included("profiles"))
                .withInactiveProfileIds(options.excluded("profiles"))
                .transferListener(new Progress());
        options.path("localRepository").ifPresent(overrides::withLocalRepositoryOverride);
        this.context = new DecryptingRuntime().create(overrides.build(), passwords);
    }

    /** The library's own runtime knows only Maven 3's passwords, and says nothing when one fails. */
    private static final class DecryptingRuntime extends StandaloneStaticRuntime {
        Context create(ContextOverrides overrides, Passwords passwords) {
            PreBoot boot = preBoot(overrides);
            Lookup lookup = createRepositorySystemLookup(boot);
            RepositorySystem system = lookup.lookup(RepositorySystem.class).orElseThrow();
            return buildContext(
                    this,
                    boot,
                    system,
                    new DefaultSettingsBuilderFactory().newInstance(),
                    passwords::decrypt,
                    new ProfileSelectorSupplier().get(),
                    lookup,
                    system::shutdown);
        }

        static Profile convert(org.apache.maven.settings.Profile profile) {
            return convertFromSettingsProfile(profile);
        }
    }

    /** Returns what the build was told. */
    public BuildOptions options() {
        return options;
    }

    /** Returns the merged settings. */
    public Settings settings() {
        return settings;
    }

    /** Returns the profiles of the settings, which join those of each POM. */
    public List<Profile> profiles() {
        return settings.getProfiles().stream().map(DecryptingRuntime::convert).toList();
    }

    /** Returns the profiles that the settings or {@code -P} switch on. */
    public List<String> activeProfiles() {
        return Stream.concat(settings.getActiveProfiles().stream(), options.included("profiles").stream())
                .toList();
    }

    /** Returns the resolver. */
    public RepositorySystem system() {
        return context.repositorySystem();
    }

    /** Returns a session that the caller may change. */
    public DefaultRepositorySystemSession newSession() {
        return new DefaultRepositorySystemSession(context.repositorySystemSession())
                .setSystemProperties(options.systemProperties())
                .setUserProperties(options.userProperties());
    }

    /** Returns the repositories of the settings, behind their mirrors. */
    public List<RemoteRepository> repositories() {
        return context.remoteRepositories();
    }

    @Override
    public void close() {
        context.close();
    }
}
