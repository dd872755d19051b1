package dev.berth.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The compiled classes of all of Berth's modules. */
final class BerthClasses {
    static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.berth");

    private BerthClasses() {}

    /** Returns the package at the root of a class's module, such as {@code dev.berth.support.process}. */
    static String moduleOf(JavaClass type) {
        return type.getPackageName().replaceFirst("(dev\\.berth\\.(adapter\\.\\w+\\.|support\\.)?\\w+).*", "$1");
    }

    static boolean isInternal(String packageName) {
        return packageName.matches(".*\\.internal(\\..*)?");
    }

    /** Returns the folders of the modules that users get as jars. */
    static List<Path> publishedModules() {
        return Pattern.compile("<module>(.*)</module>")
                .matcher(Checkout.read(Path.of("pom.xml")).replaceFirst("(?s)</modules>.*", ""))
                .results()
                .map(module -> Path.of(module.group(1)))
                .filter(module -> !Checkout.read(module.resolve("pom.xml"))
                        .matches("(?s).*(<maven.deploy.skip>|<packaging>pom).*"))
                .toList();
    }

    /** Returns the main Java sources of those modules. */
    static Stream<Path> publishedSources() {
        return publishedModules().stream().flatMap(module -> Checkout.javaFilesIn(module.resolve("src/main/java")));
    }
}
