package dev.berth.conformance;

import java.util.regex.Pattern;

/** A way to break a sound adapter, with the test of the kit that must notice. */
enum Fault {
    NONE("rule(0|1)"),
    WRONG_MODE("rule01Id"),
    SETTING_TWICE("rule01Settings"),
    CREATE_STARTS_A_THREAD("rule02"),
    HIDES_ITS_ADDRESS("rule03"),
    STARTS_TWICE("rule04"),
    UNDEPLOYS_WHEN_STOPPED("rule05"),
    STOP_FAILS_AFTER_FAILED_START("rule06"),
    STOP_FAILS_WHEN_STOPPED("rule07StoppingTwice"),
    STOP_LEAVES_THE_SERVER("rule08"),
    RESTART_MOVES("rule09"),
    WRITES_INTO_THE_FOLDER("rule10DeploysAFolder"),
    GUESSES_THE_CONTEXT_ROOT("rule11ReportsWhereRoot"),
    REPLACES_A_DEPLOYMENT("rule12"),
    HIDES_THE_CAUSE("rule13FailedDeploy"),
    UNDEPLOY_DOES_NOTHING("rule14UndeployRemoves"),
    BELONGS_TO_ONE_THREAD("rule15Threads"),
    SHOWS_THE_CLASS_PATH("rule16"),
    REPORTS_A_WILDCARD_ADDRESS("rule17"),
    SHARES_ONE_SERVER("rule18"),
    KILL_DOES_NOTHING("rule19"),
    LEAKS_THREADS("rule20"),
    LEAKS_FILES("rule20"),
    LEAKS_CLASS_LOADERS("rule20"),
    LOSES_THE_RUNNER("rule21OneClass");

    private final Pattern tests;

    Fault(String tests) {
        this.tests = Pattern.compile(tests);
    }

    boolean isNoticedBy(String method) {
        return tests.matcher(method).lookingAt();
    }
}
