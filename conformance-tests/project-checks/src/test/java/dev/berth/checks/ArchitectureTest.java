package dev.berth.checks;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses BERTH = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.berth");

    @ParameterizedTest
    @CsvSource({
        "spi, ''",
        "core, dev.berth.spi.. org.xml.sax..",
        "runtime, org.junit.. org.opentest4j.. jakarta..",
        "persistence, dev.berth.spi.internal.shared dev.berth.runtime.. org.junit.. org.opentest4j.. jakarta.. org.xml.sax.. org.dbunit.. org.yaml.. de.siegmar..",
        "console, dev.berth.runtime.. org.junit.. junit.. org.opentest4j.. jakarta..",
        "junit, dev.berth.spi.. dev.berth.core.. dev.berth.runtime.. org.junit.. org.opentest4j.. org.jboss.shrinkwrap.. org.objectweb.asm.."
    })
    void aModuleThatNamesNoServerUsesOnly(String module, String allowed) {
        String own = "dev.berth." + module + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage((own + " java.. javax.. org.jspecify.. " + allowed)
                        .strip()
                        .split(" "))
                .check(BERTH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.berth.adapter..", "dev.berth.support.."})
    void serverCodeKnowsOfBerthOnlyTheSpiAndTheSupport(String module) {
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.berth..")
                        .and(resideOutsideOfPackages(module, "dev.berth.spi..", "dev.berth.support..")))
                .check(BERTH);
    }

    @Test
    void onlyTheBridgeKnowsArquillianAndItKnowsNoAdapter() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.berth.arquillian..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jboss.arquillian..")
                .check(BERTH);
        noClasses()
                .that()
                .resideInAPackage("dev.berth.arquillian..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.berth.adapter..", "dev.berth.junit..")
                .check(BERTH);
    }

    @Test
    void adaptersDoNotKnowEachOther() {
        slices().matching("dev.berth.adapter.(*).(*)..")
                .should()
                .notDependOnEachOther()
                .check(BERTH);
    }

    @Test
    void nothingDeserializesJavaObjects() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ObjectInputStream.class)
                .check(BERTH);
    }
}
