package dev.berth.support.embedded;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Causes;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apiguardian.api.API;

/** Bounds the boot of an embedded server, whose own API waits for as long as it takes. */
@API(status = API.Status.INTERNAL)
public final class BootLimit {
    /** The limit. */
    public static final Setting<Duration> SETTING = Setting.of(
                    "startupTimeoutInSeconds", SettingType.SECONDS, "How long the server may take to boot.")
            .withDefault(Duration.ofMinutes(2));

    private BootLimit() {}

    /**
     * Boots on another thread, which is interrupted and given up if it takes too long.
     *
     * @throws ContainerException if the boot fails or takes too long
     */
    public static <T> T apply(Settings settings, Callable<T> boot) {
        FutureTask<T> task = new FutureTask<>(boot);
        Thread thread = new Thread(task, "berth-boot");
        // The server's threads inherit this, and so cannot keep the JVM alive after a boot that went wrong.
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(settings.get(SETTING).toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new ContainerException(Causes.describe(requireNonNull(e.getCause())), e.getCause());
        } catch (TimeoutException e) {
            e.setStackTrace(thread.getStackTrace());
            throw new ContainerException(
                    "the server was not ready after " + settings.get(SETTING).toSeconds()
                            + " s. If it needs longer, raise " + SETTING,
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ContainerException("the wait for the server was interrupted", e);
        } finally {
            task.cancel(true);
        }
    }
}
