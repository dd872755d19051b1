package dev.berth.junit.internal.transport;

import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import dev.berth.spi.Deployed;
import dev.berth.spi.LocalAccess;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Calls a deployment in this JVM. */
final class LocalProtocol implements Protocol {

    @Override
    public TestableArchive pack(ArchiveFiles archive, TestClasses tests) {
        return TestableArchive.of(archive, tests, module -> {});
    }

    @Override
    public Channel connect(TestableArchive archive, Deployed deployed, Class<?> testClass) {
        return new LocalChannel(deployed.localAccess().orElseThrow(), testClass.getName());
    }

    /** Tests get threads of their own: the client's extensions keep state, such as a mocking session, in this one. */
    private static final class LocalChannel implements Channel {

        private final LocalAccess access;
        private final String testClass;
        private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "berth-local");
            thread.setDaemon(true);
            return thread;
        });
        private @Nullable UnaryOperator<byte[]> runner;

        LocalChannel(LocalAccess access, String testClass) {
            this.access = access;
            this.testClass = testClass;
        }

        @Override
        public byte[] exchange(byte[] command, Duration patience)
                throws IOException, TimeoutException, InterruptedException {
            try {
                return threads.submit(() -> access.call(testClass, () -> runner().apply(command)))
                        .get(patience.toMillis(), TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                throw new IOException(e.getCause());
            }
        }

        @SuppressWarnings("unchecked") // The server has its own copy of the class, so only the JDK's types are shared.
        private synchronized UnaryOperator<byte[]> runner() {
            if (runner == null) {
                ClassLoader deployment = Thread.currentThread().getContextClassLoader();
                try {
                    runner = (UnaryOperator<byte[]>) Class.forName(RunnerAccess.RUNNER_CLASS, true, deployment)
                            .asSubclass(UnaryOperator.class)
                            .getConstructor(ClassLoader.class)
                            .newInstance(deployment);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("The adapter did not install Berth's runtime in the deployment", e);
                }
            }
            return runner;
        }

        @Override
        public int spareRequests() {
            return Integer.MAX_VALUE;
        }

        @Override
        public void close() {
            threads.shutdownNow();
        }
    }
}
