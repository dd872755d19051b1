package dev.berth.adapter.hibernate.embedded.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnitPropertiesTest {
    private static final String ACTION = "jakarta.persistence.schema-generation.database.action";
    private static final Map<String, String> PRODUCTION = Map.of(
            "hibernate.dialect",
            "Oracle",
            "jakarta.persistence.jdbc.url",
            "jdbc:oracle:thin:",
            "hibernate.hbm2ddl.auto",
            "validate",
            "hibernate.show_sql",
            "true");
    private static final Settings ELSEWHERE =
            Settings.defaults().with(HibernateEmbeddedAdapter.JDBC_URL, "jdbc:oracle:test");

    @Test
    void inBerthsOwnDatabaseTheTablesAreCreated() {
        assertThat(UnitProperties.of(PRODUCTION, Settings.defaults(), false))
                .containsEntry(ACTION, "create")
                .containsEntry("hibernate.show_sql", "true")
                .doesNotContainKeys("hibernate.dialect", "jakarta.persistence.jdbc.url", "hibernate.hbm2ddl.auto");
    }

    @Test
    void inAnotherDatabaseNothingIsCreatedUnasked() {
        assertThat(UnitProperties.of(PRODUCTION, ELSEWHERE, false))
                .containsKeys("hibernate.dialect", "hibernate.hbm2ddl.auto")
                .doesNotContainKeys(ACTION, "jakarta.persistence.jdbc.url");
    }

    @Test
    void aUnitThatCreatesItsTablesDoesSoInItsOwnWay() {
        assertThat(UnitProperties.of(Map.of(ACTION, "drop-and-create"), Settings.defaults(), false))
                .containsEntry(ACTION, "drop-and-create");
    }

    @Test
    void theDescriptorsSchemaActionIsTheOnlyOne() {
        Settings settings =
                Settings.defaults().with(HibernateEmbeddedAdapter.PROPERTIES, "hibernate.hbm2ddl.auto=none");

        assertThat(UnitProperties.of(Map.of(ACTION, "create"), settings, false))
                .containsEntry("hibernate.hbm2ddl.auto", "none")
                .doesNotContainKey(ACTION);
    }

    @Test
    void theDescriptorHasTheLastWord() {
        Settings settings = Settings.defaults()
                .with(HibernateEmbeddedAdapter.PROPERTIES, "hibernate.show_sql = false\nhibernate.dialect=a=b");

        assertThat(UnitProperties.of(PRODUCTION, settings, false))
                .containsEntry("hibernate.show_sql", "false")
                .containsEntry("hibernate.dialect", "a=b");
        assertThatThrownBy(() -> UnitProperties.chosenIn(settings.with(HibernateEmbeddedAdapter.PROPERTIES, "alone")))
                .hasMessageContaining("'alone'");
    }
}
