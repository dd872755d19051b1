package dev.berth.adapter.hibernate.embedded.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What Berth changes in a persistence unit that was written for a server and its database. */
final class UnitProperties {
    private static final String SCHEMA_ACTION = "jakarta.persistence.schema-generation.database.action";
    private static final String HIBERNATES_ACTION = "hibernate.hbm2ddl.auto";

    /** They describe the database, or the server, that the unit has in production. */
    private static final Pattern OF_THE_DATABASE = Pattern.compile(
            "hibernate\\.(dialect|connection\\.(url|username|password|driver_class|datasource))|jakarta\\.persistence\\.(jdbc\\..*|database-.*|(nonJ|j)taDataSource)");

    private static final Pattern OF_THE_SERVER = Pattern.compile(
            "hibernate\\.(transaction\\.jta\\.platform|session_factory_name.*|cache\\.region\\.factory_class)");

    private UnitProperties() {}

    /** Returns the unit's properties as Hibernate is to have them. */
    static Map<String, String> of(Map<String, String> declared, Settings settings, boolean connectsByItself) {
        Map<String, String> all = new HashMap<>(declared);
        boolean isOwnDatabase = !settings.isSet(HibernateEmbeddedAdapter.JDBC_URL) && !connectsByItself;
        all.keySet().removeIf(OF_THE_SERVER.asMatchPredicate());
        if (!connectsByItself) {
            all.keySet()
                    .removeIf(name -> OF_THE_DATABASE.matcher(name).matches()
                            && (isOwnDatabase || !name.equals("hibernate.dialect")));
        }
        all.put("hibernate.cache.use_second_level_cache", "false");
        all.put("hibernate.cache.use_query_cache", "false");
        Map<String, String> chosen = chosenIn(settings);
        if (chosen.containsKey(SCHEMA_ACTION) || chosen.containsKey(HIBERNATES_ACTION)) {
            all.keySet().removeAll(Set.of(SCHEMA_ACTION, HIBERNATES_ACTION));
        } else {
            createSchemaIfWanted(
                    all, settings.find(HibernateEmbeddedAdapter.CREATE_SCHEMA).orElse(isOwnDatabase));
        }
        all.putAll(chosen);
        return all;
    }

    private static void createSchemaIfWanted(Map<String, String> all, boolean isWanted) {
        boolean createsByItself = Stream.of(SCHEMA_ACTION, HIBERNATES_ACTION)
                .anyMatch(name -> all.getOrDefault(name, "").matches(".*create.*|update"));
        if (isWanted && !createsByItself) {
            all.remove(HIBERNATES_ACTION);
            all.put(SCHEMA_ACTION, "create");
        }
    }

    /**
     * Returns those of the descriptor.
     *
     * @throws ContainerException if a line is no property
     */
    static Map<String, String> chosenIn(Settings settings) {
        Map<String, String> chosen = new HashMap<>();
        for (String line : settings.get(HibernateEmbeddedAdapter.PROPERTIES)) {
            String[] parts = line.split("\\s*=\\s*", 2);
            if (parts.length < 2) {
                throw new ContainerException(
                        HibernateEmbeddedAdapter.PROPERTIES + " has the line '" + line + "', which is not name=value");
            }
            chosen.put(parts[0], parts[1]);
        }
        return chosen;
    }
}
