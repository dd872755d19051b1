package dev.berth.runtime.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PropertyLoansTest {
    private static final String MODE = "shop.mode";
    private static final Map<String, String> FAST = Map.of(MODE, "fast");

    private final PropertyLoans one = new PropertyLoans(() -> true);
    private final PropertyLoans other = new PropertyLoans(() -> true);

    @AfterEach
    void leavesNoLedger() {
        one.close();
        other.close();
        System.clearProperty(MODE);

        assertThat(System.getProperties().stringPropertyNames()).noneMatch(name -> name.contains("shop."));
    }

    @Test
    void aPropertyStaysUntilItsLastBorrowerEnds() {
        one.lend("a", FAST, Set.of());
        one.lend("a", FAST, Set.of());
        other.lend("b", FAST, Set.of());

        one.end("a");
        assertThat(System.getProperty(MODE)).isEqualTo("fast");
        other.close();
        assertThat(System.getProperty(MODE)).isNull();
    }

    @Test
    void theValueOfTheServerStaysUnlessItIsOverriddenAndThenComesBack() {
        System.setProperty(MODE, "slow");

        one.lend("a", FAST, Set.of());
        assertThat(System.getProperty(MODE)).isEqualTo("slow");
        one.lend("b", FAST, Set.of(MODE));
        one.end("a");
        assertThat(System.getProperty(MODE)).isEqualTo("fast");
        one.end("b");
        assertThat(System.getProperty(MODE)).isEqualTo("slow");
    }

    @Test
    void twoValuesAtOnceAreRefusedWithoutBeingTold() {
        one.lend("a", FAST, Set.of());

        assertThatThrownBy(() -> other.lend("b", Map.of(MODE, "secret", "shop.size", "9"), Set.of()))
                .hasMessageContaining("'shop.mode'")
                .hasMessageNotContainingAny("secret", "fast");
        assertThat(System.getProperty(MODE)).isEqualTo("fast");
        assertThat(System.getProperty("shop.size")).isNull();
    }

    @Test
    void aRenewalNeitherUndoesWhatATestSetNorRevivesAnEndedLoan() {
        one.lend("a", FAST, Set.of());
        System.setProperty(MODE, "changed");

        one.lend("a", FAST, Set.of());
        assertThat(System.getProperty(MODE)).isEqualTo("changed");
        one.end("a");
        one.lend("a", FAST, Set.of());
        assertThat(System.getProperty(MODE)).isNull();
    }

    @Test
    @Timeout(60)
    void aLoanThatIsNotRenewedEndsOnceNoTestRuns() throws InterruptedException {
        AtomicBoolean isBusy = new AtomicBoolean(true);
        Semaphore asked = new Semaphore(0);
        try (PropertyLoans brief = new PropertyLoans(Duration.ofMillis(10), () -> {
            asked.release();
            return isBusy.get();
        })) {
            brief.lend("a", FAST, Set.of());
            asked.acquire(2);
            assertThat(System.getProperty(MODE)).isEqualTo("fast");

            isBusy.set(false);
            while (System.getProperty(MODE) != null) {
                Thread.sleep(1);
            }
        }
    }
}
