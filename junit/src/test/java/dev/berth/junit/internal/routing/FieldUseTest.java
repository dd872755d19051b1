package dev.berth.junit.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.Deployer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldUseTest {

    static class Base {
        Deployer deployer;

        void inheritedHelper() {
            deployer.deploy("a");
        }
    }

    static class Sample extends Base {
        String bean;

        void direct() {
            deployer.deploy("a");
        }

        void throughAnAncestor() {
            inheritedHelper();
        }

        Runnable inALambda() {
            return () -> direct();
        }

        void overloaded() {}

        void overloaded(int reads) {
            direct();
        }

        void callsTheHarmlessOverload() {
            overloaded();
        }

        void callsANamesakeOfAnotherClass() {
            new Other().direct();
        }

        void onlyWrites() {
            deployer = null;
        }

        int usesTheBean() {
            return bean.length();
        }

        int asksFirst() {
            return bean == null ? 0 : bean.length();
        }
    }

    static class Other {
        void direct() {}
    }

    @ParameterizedTest
    @CsvSource({
        "direct, true",
        "throughAnAncestor, true",
        "inALambda, true",
        "overloaded, false",
        "callsTheHarmlessOverload, false",
        "callsANamesakeOfAnotherClass, false",
        "onlyWrites, false"
    })
    void followsCallsByOwnerAndSignature(String method, boolean reads) throws NoSuchMethodException {
        assertThat(FieldUse.readsFieldOfType(Sample.class.getDeclaredMethod(method), List.of(Deployer.class)))
                .isEqualTo(reads);
    }

    @ParameterizedTest
    @CsvSource({"usesTheBean, true", "asksFirst, false", "direct, false"})
    void aFieldThatIsCheckedForNullIsNotReliedOn(String method, boolean uses) throws ReflectiveOperationException {
        assertThat(FieldUse.usesValue(
                        Sample.class, Sample.class.getDeclaredMethod(method), Sample.class.getDeclaredField("bean")))
                .isEqualTo(uses);
    }
}
