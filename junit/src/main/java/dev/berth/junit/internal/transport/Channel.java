package dev.berth.junit.internal.transport;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/** Carries one command to a deployment's runner and brings back the answer; safe to use from several threads. */
public interface Channel extends AutoCloseable {

    byte[] exchange(byte[] command, Duration patience) throws IOException, TimeoutException, InterruptedException;

    /** How many requests may wait in the server beside those that run tests; none if only one is sure to get through. */
    default int spareRequests() {
        return 0;
    }

    @Override
    default void close() {}
}
