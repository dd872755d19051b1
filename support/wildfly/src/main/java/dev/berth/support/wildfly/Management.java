package dev.berth.support.wildfly;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Causes;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.apiguardian.api.API;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.Operation;
import org.jboss.as.controller.client.OperationMessageHandler;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** Operations on WildFly's management model, none of which waits for ever. */
@API(status = API.Status.INTERNAL)
public final class Management {
    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);
    private static final Duration SILENCE_OF_A_RELOAD = Duration.ofSeconds(30);
    private static final String UP = "running|re(load|start)-required";

    /** The server counts its milliseconds in an int. */
    private static final long LONGEST_BLOCKING_SECONDS = Integer.MAX_VALUE / 1000;

    private final ModelControllerClient client;
    private final Duration patience;
    private volatile boolean isLent;

    /** Uses a client, which is closed with the {@link WildFlyConnection} that is made of this. */
    public Management(ModelControllerClient client, Settings settings) {
        this.client = client;
        this.patience = settings.get(WildFlySettings.DEPLOY_TIMEOUT);
    }

    /** Returns an operation on the resource whose address is given as types and names in turn. */
    public static ModelNode operation(String name, String... address) {
        ModelNode operation = Operations.createOperation(name);
        for (int index = 0; index < address.length; index += 2) {
            operation.get("address").add(address[index], address[index + 1]);
        }
        return operation;
    }

    ModelControllerClient client() {
        return client;
    }

    /** Notes that a test has the client, and so may reload the server at any time. */
    void lend() {
        isLent = true;
    }

    /** Waits for the end of a reload before a change. A reload is answered just before it begins, so one may still cut in. */
    void betweenReloads(Runnable change) {
        if (isLent) {
            awaitReload();
        }
        try {
            change.run();
        } catch (RuntimeException e) {
            if (!isLent || isUp()) {
                throw e;
            }
            awaitReload();
            change.run();
        }
    }

    /** A reload closes the management port for some seconds, so longer silence is an end. */
    private void awaitReload() {
        long begun = System.nanoTime();
        long lastAnswer = begun;
        while (System.nanoTime() - begun < patience.toNanos()
                && !Thread.currentThread().isInterrupted()) {
            try {
                if (state().matches(UP)) {
                    return;
                }
                lastAnswer = System.nanoTime();
            } catch (IOException silent) {
                if (System.nanoTime() - lastAnswer > SILENCE_OF_A_RELOAD.toNanos()) {
                    isLent = false;
                    return;
                }
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
        }
    }

    /**
     * Returns an operation's result.
     *
     * @throws ContainerException if it fails
     */
    public ModelNode result(ModelNode operation) {
        ModelNode response = response(Operation.Factory.create(operation));
        if (!Operations.isSuccessfulOutcome(response)) {
            throw new ContainerException("WildFly refused to " + summary(operation) + ": " + failureOf(response));
        }
        return response.get("result");
    }

    /** Returns an operation's result, or nothing if the server refuses it, as it does for a missing resource. */
    public Optional<ModelNode> find(ModelNode operation) {
        return Optional.of(response(Operation.Factory.create(operation)))
                .filter(Operations::isSuccessfulOutcome)
                .map(response -> response.get("result"));
    }

    /** Returns a resource with its runtime attributes, but without those of its children. */
    public Optional<ModelNode> resource(String... address) {
        ModelNode read = operation("read-resource", address);
        read.get("include-runtime").set(true);
        return find(read);
    }

    /** Returns an attribute of a resource. */
    public ModelNode attribute(String name, String... address) {
        return result(reading(name, address));
    }

    private static ModelNode reading(String attribute, String... address) {
        ModelNode read = operation("read-attribute", address);
        read.get("name").set(attribute);
        return read;
    }

    /** Returns the names of a resource's children of one type, or none if there is no such resource. */
    public List<String> children(String type, String... address) {
        ModelNode read = operation("read-children-names", address);
        read.get("child-type").set(type);
        return find(read).stream()
                .flatMap(names -> names.asList().stream())
                .map(ModelNode::asString)
                .toList();
    }

    /**
     * Returns the state of the server, such as {@code starting} or {@code running}.
     *
     * @throws IOException if it does not tell within a few seconds
     */
    public String state() throws IOException {
        ModelNode response = send(Operation.Factory.create(reading("server-state")), PING_PATIENCE);
        return Operations.isSuccessfulOutcome(response) ? response.get("result").asString() : "starting";
    }

    /** Returns whether the server has finished booting; one that wants a reload has. */
    public boolean isUp() {
        try {
            return state().matches(UP);
        } catch (IOException silent) {
            return false;
        }
    }

    /**
     * Fails if a part of the configuration did not start.
     *
     * @throws ContainerException with the server's words
     */
    public void requireCleanBoot() {
        List<ModelNode> errors = result(operation("read-boot-errors", "core-service", "management"))
                .asListOrEmpty();
        if (!errors.isEmpty()) {
            throw new ContainerException(errors.stream()
                    .map(error -> error.get("failed-operation", "address").toJSONString(true) + ": "
                            + words(error.get("failure-description")))
                    .limit(5)
                    .collect(joining("\n  ", "WildFly booted with errors:\n  ", "")));
        }
    }

    ModelNode response(Operation operation) {
        // The server has a limit of its own, of five minutes, and rolls back what takes longer.
        operation
                .getOperation()
                .get("operation-headers", "blocking-timeout")
                .set(Math.min(patience.toSeconds(), LONGEST_BLOCKING_SECONDS));
        try {
            return send(operation, patience);
        } catch (IOException e) {
            throw new ContainerException(
                    "WildFly did not " + summary(operation.getOperation()) + ": "
                            + (e instanceof SocketTimeoutException
                                    ? e.getMessage() + " (" + WildFlySettings.DEPLOY_TIMEOUT + ")"
                                    : Causes.describe(e)),
                    e);
        }
    }

    private ModelNode send(Operation operation, Duration limit) throws IOException {
        try {
            // Its return type differs between the releases of the client that a class path may have.
            Future<?> answer = (Future<?>) ModelControllerClient.class
                    .getMethod("executeAsync", Operation.class, OperationMessageHandler.class)
                    .invoke(client, operation, null);
            return (ModelNode) answer.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ReflectiveOperationException e) {
            Throwable thrown = requireNonNullElse(e.getCause(), e);
            throw thrown.getCause() instanceof IOException cause ? cause : new IOException(thrown);
        } catch (TimeoutException e) {
            throw new SocketTimeoutException("no answer came within " + limit.toSeconds() + " s");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for its answer was interrupted");
        } catch (ExecutionException | RuntimeException e) {
            // The client wraps what keeps it from connecting.
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    static String failureOf(ModelNode response) {
        return words(response.get("failure-description"));
    }

    /** A failure is a tree of texts, whose own notation would hide their line breaks. */
    private static String words(ModelNode failure) {
        return switch (failure.getType()) {
            case OBJECT, PROPERTY ->
                failure.asPropertyList().stream()
                        .map(part -> part.getName().matches("Operation step.*|WFLYCTL0062: .*")
                                ? words(part.getValue())
                                : part.getName() + ": " + words(part.getValue()))
                        .collect(joining("\n"));
            case LIST -> failure.asList().stream().map(Management::words).collect(joining(", "));
            default -> failure.asString().replaceFirst("^WFLYCTL0062: .*", "");
        };
    }

    private static String summary(ModelNode operation) {
        ModelNode first = operation.hasDefined("steps") ? operation.get("steps").get(0) : operation;
        return first.get("operation").asString()
                + first.get("address").asPropertyList().stream()
                        .map(element ->
                                element.getName() + "=" + element.getValue().asString())
                        .collect(joining("/", " /", ""));
    }
}
