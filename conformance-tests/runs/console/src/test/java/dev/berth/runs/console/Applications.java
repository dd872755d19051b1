package dev.berth.runs.console;

import dev.berth.runs.console.enterprise.Audit;
import dev.berth.runs.console.enterprise.Memo;
import dev.berth.runs.console.enterprise.Memos;
import java.io.File;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.importer.ExplodedImporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Applications as users pack them: the tests, and the console's jars in {@code WEB-INF/lib}. */
final class Applications {
    static final String WEB = "dev.berth.runs.console.web";
    static final String ENTERPRISE = "dev.berth.runs.console.enterprise";

    private static final List<String> LIBRARIES = List.of(
            "dev.berth.console.RunParameters",
            "dev.berth.runtime.internal.shared.runner.Runner",
            "org.junit.jupiter.api.Test",
            "org.junit.jupiter.engine.JupiterTestEngine",
            "org.junit.jupiter.params.ParameterizedTest",
            "org.junit.platform.launcher.Launcher",
            "org.junit.platform.engine.TestEngine",
            "org.junit.platform.commons.JUnitException",
            "org.opentest4j.AssertionFailedError",
            "org.junit.vintage.engine.VintageTestEngine",
            "org.junit.Test",
            "org.hamcrest.SelfDescribing");

    private Applications() {}

    static WebArchive web() throws Exception {
        WebArchive archive = ShrinkWrap.create(WebArchive.class)
                .addPackage(WEB)
                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
        for (String landmark : LIBRARIES) {
            File place = new File(Class.forName(landmark)
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (place.isFile()) {
                archive.addAsLibrary(place);
            } else {
                archive.addAsLibrary(ShrinkWrap.create(ExplodedImporter.class, landmark + ".jar")
                        .importDirectory(place)
                        .as(JavaArchive.class));
            }
        }
        return archive;
    }

    /** Its further tests are in a jar. */
    static WebArchive enterprise() throws Exception {
        return web().addAsLibrary(ShrinkWrap.create(JavaArchive.class, "checks.jar")
                        .addPackage(ENTERPRISE)
                        .deleteClasses(Memo.class, Memos.class, Audit.class))
                .addClasses(Memo.class, Memos.class, Audit.class)
                .addAsResource(new StringAsset("""
                <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
                  <persistence-unit name="memos">
                    <properties>
                      <property name="jakarta.persistence.schema-generation.database.action" value="drop-and-create"/>
                    </properties>
                  </persistence-unit>
                </persistence>"""), "META-INF/persistence.xml");
    }
}
