package dev.berth.watch.internal.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.watch.internal.SampleProject;
import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.shared.model.ProjectModule;
import dev.berth.watch.internal.shared.model.TestSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpactTest {
    private static final String PACK =
            "@Deployment static JavaArchive archive() { return ShrinkWrap.create(JavaArchive.class)";
    private static final Map<String, ArchiveContents> LAST_RUNS = new TreeMap<>();

    @TempDir
    static Path folder;

    private static TestSuite suite;
    private static Outputs outputs;

    @BeforeAll
    static void build() throws IOException {
        SampleProject project = new SampleProject(folder);
        project.saveClass("main", "Cart", "class Cart { Price price; }");
        project.saveClass("main", "Price", "class Price {}");
        project.saveClass("main", "Audit", "class Audit {}");
        project.saveClass("main", "Unused", "class Unused {}");
        project.saveClass("test", "Samples", "class Samples {}");
        project.saveClass("test", "Hook", "class Hook { Clock clock; } class Clock {}");
        project.save("src/test/resources/META-INF/services/shop.Hook", "shop.Hook");
        project.save("src/test/resources/arquillian.xml", "<property name='serverConfig'>config/server.xml</property>");
        add(project, "Plain", "Cart cart;");
        add(project, "Sourced", "@org.junit.jupiter.params.provider.MethodSource(\"shop.Samples#all\") void t() {}");
        add(project, "Reflective", "Object o(String name) throws Exception { return Class.forName(name); }");
        add(project, "Scanning", "Object o = jakarta.enterprise.inject.se.SeContainerInitializer.newInstance();");
        add(project, "Named", PACK + ".addClass(Price.class); }", "shop/Price.class", "rates.txt", "server.xml");
        add(project, "Package", PACK + ".addPackage(\"shop\"); }", "WEB-INF/classes/shop/Audit.class");
        add(project, "Project", "", "WEB-INF/classes/shop/Audit.class");
        ProjectModule module = project.build().orElseThrow().get(0);
        suite = module.suites().get(0);
        outputs = new Outputs(List.of(module.main().output(), module.test().output()));
    }

    private static void add(SampleProject project, String name, String body, String... archive) {
        project.saveClass("test", name, "class " + name + " { " + body + " }");
        ArchiveContents contents = ArchiveContents.none();
        Stream.of(archive).forEach(path -> contents.add(path, path.length()));
        LAST_RUNS.put("shop." + name, contents);
    }

    @ParameterizedTest
    @CsvSource({
        "main/shop/Price.class, 1, Named Plain Reflective Scanning",
        "main/shop/Cart.class, 1, Plain Reflective Scanning",
        "main/shop/Audit.class, 1, Package Project Reflective Scanning",
        "main/shop/Unused.class, 1, Reflective Scanning",
        "main/shop/Unused.class, , Package Project Reflective Scanning",
        "test/shop/Samples.class, 1, Reflective Scanning Sourced",
        "test/shop/Clock.class, 1, all",
        "test/rates.txt, 1, Named Reflective Scanning",
        "test/renamed.txt, 9, Named Reflective Scanning",
        "test/rates.txt, , all",
        "test/in-no-archive.txt, 1, all",
        "test/config/server.xml, 1, all",
        "test/arquillian.xml, 9, all"
    })
    void aChangeAffects(String file, Long checksumBefore, String expected) {
        Change change = new Change(folder.resolve("target/" + file), Optional.ofNullable(checksumBefore), false);
        List<String> all = List.copyOf(LAST_RUNS.keySet());

        assertThat(new Impact(suite, outputs, List.of(change)).affectedAmong(all, LAST_RUNS))
                .isEqualTo(
                        expected.equals("all")
                                ? all
                                : Stream.of(expected.split(" "))
                                        .map("shop."::concat)
                                        .toList());
    }

    @Test
    void withoutAChangeOnlyAClassThatHasNotRunIsAffected() {
        assertThat(new Impact(suite, outputs, List.of()).affectedAmong(List.of("shop.Scanning", "shop.New"), LAST_RUNS))
                .containsExactly("shop.New");
    }

    @ParameterizedTest
    @CsvSource({
        "target/main/shop/Cart.class, false",
        "src/main/webapp/index.html, false",
        "target/test/shop/Clock.class, true",
        "target/test/logback.xml, true",
        "webapp/target/classes/rates.txt, true"
    })
    void aJvmThatStandsByIsKeptUnlessItMayHaveReadTheFile(String file, boolean isOutdated) {
        Change change = new Change(folder.resolve(file), Optional.of(1L), false);
        assertThat(new Impact(suite, outputs, List.of(change)).outdatesStandby())
                .isEqualTo(isOutdated);
    }
}
