package dev.berth.conformance;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The kit must fail an adapter for each rule that it breaks, or passing it would mean nothing. */
class ConformanceKitTest {
    static class KitOnBrokenAdapter extends ConformanceKit {
        @Override
        protected String adapterId() {
            return "broken-embedded";
        }

        @Override
        protected Map<String, String> settingsThatFailTheStart() {
            return Map.of("serverPackages", "no.such.library");
        }

        @Override
        protected int cycles() {
            return 15;
        }

        /** Its leaked threads never end, and its server keeps no others. */
        @Override
        Duration idleTime() {
            return Duration.ofSeconds(5);
        }
    }

    @AfterEach
    void clearUp() throws Exception {
        BrokenAdapter.fault = Fault.NONE;
        while (!BrokenAdapter.LITTER.isEmpty()) {
            BrokenAdapter.LITTER.pop().close();
        }
    }

    /** The faults of the rules after 21 take longer, and are left to the full build. */
    static List<Fault> faults() {
        return Stream.of(Fault.values())
                .filter(fault -> fault.isAFault() && (Boolean.getBoolean("build.full") || fault.rule() <= 21))
                .toList();
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.MethodSource("faults")
    void failsTheRuleThatIsBroken(Fault fault) {
        assumeTrue(fault != Fault.REPORTS_ANOTHERS_PORT || OS.LINUX.isCurrentOs(), "only Linux lists sockets");
        assertThat(runKit(fault, fault::isNoticedBy).tests())
                .singleElement()
                .extracting(Report.Result::status)
                .isEqualTo("FAILED");
    }

    @Test
    void passesTheSameTestsWithoutTheFaultsAndNamesWhatItLeavesOut() {
        List<Fault> faults = faults();
        Report report = runKit(
                Fault.NONE,
                method -> Fault.NONE.isNoticedBy(method)
                        || faults.stream().anyMatch(fault -> fault.rule() != 20 && fault.isNoticedBy(method)));
        List<Report.Result> leftOut = report.tests().stream()
                .filter(test -> !test.status().equals("SUCCESSFUL"))
                .toList();

        assertThat(report.failures()).isEmpty();
        assertThat(report.tests()).hasSizeGreaterThan(faults.size());
        assertThat(leftOut)
                .allMatch(test -> test.reason().startsWith("needs "))
                .extracting(Report.Result::method)
                .filteredOn(method -> faults.stream()
                        .noneMatch(fault -> fault.isNoticedBy(method)
                                && (!fault.claims.isEmpty() || fault == Fault.REPORTS_ANOTHERS_PORT)))
                .containsExactlyInAnyOrder(
                        "rule11ReportsEachWebModuleOfAnEar", "rule11ReportsTheContextRootsOfApplicationXml");
    }

    @Test
    void passesTheSearchForLeaksWithoutAFault() {
        runKit(Fault.NO_PROXY, Fault.LEAKS_THREADS::isNoticedBy).assertPassed(1);
    }

    @Test
    void hasATestForEachDocumentedRuleAndNoOther() throws IOException {
        Path page = Path.of(System.getProperty("project.root"), "docs", "adapter-contract.md");
        List<Integer> documented = Pattern.compile("(?m)^(\\d+)\\. \\*\\*")
                .matcher(Files.readString(page))
                .results()
                .map(rule -> Integer.valueOf(rule.group(1)))
                .toList();
        Set<Integer> tested = Stream.of(ConformanceKit.class.getDeclaredClasses())
                .flatMap(group -> Stream.of(group.getSuperclass().getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Test.class))
                .map(method -> Integer.valueOf(method.getName().substring(4, 6)))
                .collect(toSet());
        assertThat(documented).isSorted().containsExactlyInAnyOrderElementsOf(tested);
        assertThat(Stream.of(Fault.values()).filter(Fault::isAFault).map(Fault::rule))
                .as("the rules that a fault breaks")
                .containsAll(tested);
    }

    private static Report runKit(Fault fault, Predicate<String> methods) {
        BrokenAdapter.fault = fault;
        PostDiscoveryFilter filter =
                node -> FilterResult.includedIf(!(node.getSource().orElse(null) instanceof MethodSource source)
                        || methods.test(source.getMethodName()));
        Report report = new Report();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(KitOnBrokenAdapter.class))
                                .filters(filter)
                                .build(),
                        report);
        return report;
    }
}
