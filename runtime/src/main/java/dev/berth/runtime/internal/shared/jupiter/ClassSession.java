package dev.berth.runtime.internal.shared.jupiter;

import dev.berth.runtime.internal.shared.inject.Injection;
import dev.berth.runtime.internal.shared.output.Transcript;
import dev.berth.runtime.internal.shared.wire.Command;
import dev.berth.runtime.internal.shared.wire.Note;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.reporting.ReportEntry;

/** One execution of one test class in the server, which goes on from request to request. */
public final class ClassSession {
    /** The start of every id that the client sends. */
    public static final UniqueId ENGINE = UniqueId.forEngine("junit-jupiter");

    /** How long both sides let a template keep the request that hosts it. */
    public static final Duration LONGEST_TEMPLATE = Duration.ofDays(1);

    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(ClassSession.class);

    private final Injection injection;
    private final EngineRun engine;
    private final Map<UniqueId, OpenContainer> open = new ConcurrentHashMap<>();
    private final Map<UniqueId, CompletableFuture<Outcome>> verdicts = new ConcurrentHashMap<>();
    private final Map<String, Command> underWay = new ConcurrentHashMap<>();
    private volatile Map<String, String> latestResources = Map.of();

    public ClassSession(Class<?> testClass, Map<String, String> configuration, Injection injection) {
        this.injection = injection;
        this.engine = new EngineRun(testClass, configuration, new ReportRelay());
        JupiterInternals.extensionContextOf(engine.root().context())
                .getStore(NAMESPACE)
                .put(ClassSession.class, this);
        open.put(ENGINE, new OpenContainer(engine.root()));
    }

    /** Returns the session that a context belongs to; on the client there is none. */
    public static Optional<ClassSession> of(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(ClassSession.class, ClassSession.class));
    }

    public Injection injection() {
        return injection;
    }

    /** What the client has told for a node or, before that has a context, for the node being prepared below it. */
    public Map<String, String> resources(ExtensionContext context) {
        return Optional.ofNullable(underWay.get(context.getUniqueId()))
                .map(Command::resources)
                .orElse(latestResources);
    }

    /** Why a condition on the client's environment has disabled a node, if one has. */
    public Optional<String> disabledBecause(ExtensionContext context) {
        return Optional.ofNullable(underWay.get(context.getUniqueId()))
                .map(Command::disabledBecause)
                .filter(reason -> !reason.isEmpty());
    }

    public Outcome open(Command command) throws InterruptedException {
        return begin(command, (parent, id, verdict) -> {
            OpenContainer container = parent.openChild(id, verdict);
            if (!container.isSound()) {
                return container.close();
            }
            open.put(id, container);
            return Outcome.passed();
        });
    }

    public Outcome run(Command command) throws InterruptedException {
        List<UniqueId> selection =
                command.selection().stream().map(UniqueId::parse).toList();
        return begin(command, (parent, id, verdict) -> parent.runChild(id, selection, verdict));
    }

    /** Answers as soon as the node has started or ended, or after a while, so as not to hold a thread that the node needs. */
    public Outcome verdict(UniqueId id) throws InterruptedException, ExecutionException {
        try {
            return verdictOf(id).get(1, TimeUnit.SECONDS);
        } catch (TimeoutException notYet) {
            return Outcome.of(Outcome.Status.ABSENT);
        }
    }

    public Outcome host(UniqueId template) {
        casesOf(template).host();
        return Outcome.passed();
    }

    public Outcome hostApart(UniqueId template) {
        TemplateCases cases = casesOf(template);
        Thread thread = new Thread(() -> injection.inOwnRequest(cases::host), "berth-template");
        thread.setDaemon(true);
        thread.start();
        return Outcome.passed();
    }

    public Outcome describeCase(UniqueId template, int number) throws InterruptedException {
        TemplateCases cases = casesOf(template);
        return cases.make(number)
                .map(Identities::notRun)
                .orElse(Outcome.of(Outcome.Status.ABSENT))
                .withNotes(cases.drainNotes());
    }

    /** Ends a container and all that is still open in it, and returns the first failure among them. */
    public Outcome close(UniqueId id) throws InterruptedException {
        Outcome result = Outcome.passed();
        for (UniqueId each : open.keySet().stream()
                .filter(candidate -> candidate.hasPrefix(id))
                .sorted(Comparator.comparingInt(
                        candidate -> -candidate.getSegments().size()))
                .toList()) {
            OpenContainer container = open.remove(each);
            Outcome outcome = container == null ? result : container.close();
            result = result.status() == Outcome.Status.PASSED ? outcome : result;
        }
        return result;
    }

    public Outcome closeAll() throws InterruptedException {
        try (engine) {
            return close(ENGINE);
        } finally {
            abandon();
        }
    }

    /** Frees the requests that wait in this session, and runs none of the test's code. */
    public void abandon() {
        open.values().forEach(container -> container.cases().ifPresent(TemplateCases::abandon));
        verdicts.values().forEach(verdict -> verdict.complete(Outcome.passed()));
    }

    private interface Beginning {
        Outcome of(OpenContainer parent, UniqueId id, Consumer<Outcome> verdict) throws InterruptedException;
    }

    private Outcome begin(Command command, Beginning beginning) throws InterruptedException {
        UniqueId id = UniqueId.parse(command.uniqueId());
        CompletableFuture<Outcome> verdict = verdictOf(id);
        latestResources = command.resources();
        underWay.put(command.uniqueId(), command);
        try {
            return beginning.of(requireOpen(id.removeLastSegment()), id, verdict::complete);
        } finally {
            underWay.remove(command.uniqueId());
            verdict.complete(Outcome.of(Outcome.Status.NOT_RUN));
        }
    }

    private CompletableFuture<Outcome> verdictOf(UniqueId id) {
        return verdicts.computeIfAbsent(id, absent -> new CompletableFuture<>());
    }

    private TemplateCases casesOf(UniqueId template) {
        return requireOpen(template).cases().orElseThrow();
    }

    private OpenContainer requireOpen(UniqueId id) {
        OpenContainer container = open.get(id);
        if (container == null) {
            throw new IllegalStateException(id + " is not open in the container");
        }
        return container;
    }

    private static final class ReportRelay implements EngineExecutionListener {
        @Override
        public void reportingEntryPublished(TestDescriptor descriptor, ReportEntry entry) {
            Transcript.current().ifPresent(transcript -> transcript.add(new Note.Reported(entry.getKeyValuePairs())));
        }
    }
}
