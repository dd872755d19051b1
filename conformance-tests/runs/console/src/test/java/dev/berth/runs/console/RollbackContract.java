package dev.berth.runs.console;

import static dev.berth.runs.console.Applications.ENTERPRISE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adds what holds where there is JTA. */
abstract class RollbackContract extends ConsoleContract {
    private static final String CHECKING = "class=" + ENTERPRISE + ".Checking&method=";

    @Test
    void givesTheSameResultsWithAndWithoutRollbackAndKeepsDataOnlyWithout() throws Exception {
        String writing = "class=" + ENTERPRISE + ".Writing";

        assertThat(console.run(writing)).contains("OK: tests 7, passed 7", "; rolled back");
        assertThat(console.run(CHECKING + "writesAndFails")).contains("on purpose");
        assertThat(console.run(CHECKING + "counts&param.memos=0&rollback=false"))
                .contains("OK: tests 1");

        assertThat(console.run(writing + "&rollback=false")).contains("OK: tests 7, passed 7", "; not rolled back");
        assertThat(console.run(CHECKING + "counts&param.memos=8")).contains("OK: tests 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void failsWhatACommitWouldFail(boolean rollback) throws Exception {
        assertThat(console.run(CHECKING + "writesWhatTheDatabaseRefuses&rollback=" + rollback))
                .contains("far too long", "FAILED: tests 1, passed 0, failed 0, error 1");
    }

    @Test
    void saysWhenATestNeedsTransactionsOfItsOwn() throws Exception {
        assertThat(console.run(CHECKING + "readsAfterABeanHasFailed")).contains("run it with rollback=false", "FAILED");
        assertThat(console.run(CHECKING + "readsAfterABeanHasFailed&rollback=false"))
                .contains("OK: tests 1");
    }

    @Test
    void failsATestThatEscapesItsRollback() throws Exception {
        assertThat(console.run(CHECKING + "endsItsTransaction")).contains("its changes may have been kept", "FAILED");
    }
}
