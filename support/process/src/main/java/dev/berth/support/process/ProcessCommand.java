package dev.berth.support.process;

import dev.berth.spi.ContainerException;
import dev.berth.spi.internal.shared.WindowsArguments;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteException;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;
import org.apiguardian.api.API;

/**
 * A program to run, without a shell.
 *
 * @param words the executable and its arguments
 * @param environment what it gets beside this process's environment
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public record ProcessCommand(List<String> words, Path workingFolder, Map<String, String> environment) {
    /**
     * Runs a tool to its end.
     *
     * @param isSound judges the output of a tool whose exit code does not tell all
     * @throws ContainerException with its output, if it fails or takes too long
     */
    public void run(String what, Duration limit, Predicate<String> isSound) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        DefaultExecutor executor = executor(output);
        ExecuteWatchdog watchdog = ExecuteWatchdog.builder().setTimeout(limit).get();
        executor.setWatchdog(watchdog);
        try {
            executor.execute(line(), wholeEnvironment());
            if (!isSound.test(output.toString(Charset.defaultCharset()))) {
                throw new ExecuteException(what, 0);
            }
        } catch (ExecuteException e) {
            throw new ContainerException(what
                    + (watchdog.killedProcess() ? " did not end within " + limit.toSeconds() + " s" : " failed") + ":\n"
                    + output.toString(Charset.defaultCharset())
                            .strip()
                            .indent(2)
                            .stripTrailing());
        } catch (IOException e) {
            throw new ContainerException(what + " could not be run: " + e.getMessage(), e);
        }
    }

    DefaultExecutor executor(OutputStream output) {
        PumpStreamHandler streams = new PumpStreamHandler(output);
        // A grandchild may hold the pipe open after the child has ended.
        streams.setStopTimeout(Duration.ofMillis(1));
        return DefaultExecutor.builder()
                .setWorkingDirectory(workingFolder)
                .setExecuteStreamHandler(streams)
                .setThreadFactory(work -> {
                    Thread thread = new Thread(work);
                    thread.setDaemon(true);
                    return thread;
                })
                .get();
    }

    CommandLine line() {
        return new CommandLine(new File(words.get(0)))
                .addArguments(
                        words.stream()
                                .skip(1)
                                .map(word -> File.separatorChar == '/' ? word : WindowsArguments.forProgram(word))
                                .toArray(String[]::new),
                        false);
    }

    Map<String, String> wholeEnvironment() {
        Map<String, String> whole = new HashMap<>(System.getenv());
        whole.putAll(environment);
        return whole;
    }
}
