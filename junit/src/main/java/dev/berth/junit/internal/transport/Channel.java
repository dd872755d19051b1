package dev.berth.junit.internal.transport;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/** Carries one command to a deployment's runner and brings back the answer; safe to use from several threads. */
public interface Channel extends AutoCloseable {

    byte[] exchange(byte[] command, Duration patience) throws IOException, TimeoutException, InterruptedException;

    @Override
    default void close() {}
}
