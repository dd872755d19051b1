package dev.berth.runs.persistence;

import java.io.File;
import java.net.URISyntaxException;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.Asset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The deployments of the contracts. */
final class Archives {
    static final String POSTGRES = "postgres.url";
    static final String APPLICATION_SOURCE = "java:app/jdbc/postgres";

    private Archives() {}

    static WebArchive plain() {
        return ShrinkWrap.create(WebArchive.class).addClasses(Sql.class, FailsWith.class);
    }

    static WebArchive withDriver(WebArchive archive) throws URISyntaxException {
        return archive.addAsLibrary(new File(org.postgresql.Driver.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
    }

    static WebArchive withPostgres(WebArchive archive) throws URISyntaxException {
        return withDriver(archive)
                .setWebXML(new StringAsset("""
                <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
                  <data-source>
                    <name>%s</name>
                    <class-name>org.postgresql.xa.PGXADataSource</class-name>
                    <url>%s</url>
                  </data-source>
                </web-app>""".formatted(APPLICATION_SOURCE, System.getProperty(POSTGRES))));
    }

    static Asset unit(String type, String elements) {
        return new StringAsset("""
                <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
                  <persistence-unit name="library" transaction-type="%s">
                    %s
                    <shared-cache-mode>ALL</shared-cache-mode>
                    <properties>
                      <property name="jakarta.persistence.schema-generation.database.action" value="drop-and-create"/>
                    </properties>
                  </persistence-unit>
                </persistence>""".formatted(type, elements));
    }

    static WebArchive library(String unitElements) {
        return plain().addClass(Library.class).addAsResource(unit("JTA", unitElements), "META-INF/persistence.xml");
    }

    static EnterpriseArchive enterpriseLibrary(Class<?> test) {
        return ShrinkWrap.create(EnterpriseArchive.class)
                .addAsModule(ShrinkWrap.create(JavaArchive.class, "library.jar")
                        .addClasses(Library.class, Librarian.class)
                        .addAsManifestResource(unit("JTA", ""), "persistence.xml"))
                .addAsModule(plain().addClass(test));
    }
}
