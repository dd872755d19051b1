package dev.berth.support.lifecycle;

import dev.berth.spi.DeploymentException;
import dev.berth.spi.NameInUseException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * The process that put something on a shared server. It is noted there, so that a later run can tell leftovers from
 * what is in use and from what is not Berth's.
 *
 * @param machine a digest of the host's name
 * @param started when the process began, in seconds of the epoch, since process ids are used again
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public record DeploymentOwner(String machine, long pid, long started) {
    private static final Pattern MARK = Pattern.compile("berth-(\\p{XDigit}{8})-(\\d{1,18})-(\\d{1,12})");
    private static final Duration LONGEST_RUN = Duration.ofDays(1);
    private static final Duration USUAL_LONGEST_RUN = Duration.ofHours(2);
    /** Two processes compute the start of a third a little differently. */
    private static final long SLACK_SECONDS = 5;

    /** Returns the owner that this process is. */
    public static DeploymentOwner self() {
        ProcessHandle process = ProcessHandle.current();
        return new DeploymentOwner(
                thisMachine(),
                process.pid(),
                startOf(process).orElseGet(Instant::now).getEpochSecond());
    }

    /** Finds the mark that {@link #toString()} gives, at the start of a text. */
    public static Optional<DeploymentOwner> of(String text) {
        Matcher mark = MARK.matcher(text);
        return mark.lookingAt()
                ? Optional.of(new DeploymentOwner(
                        mark.group(1), Long.parseLong(mark.group(2)), Long.parseLong(mark.group(3))))
                : Optional.empty();
    }

    /** Returns whether the process has surely ended, as far as the given one can tell. */
    public boolean isGone(DeploymentOwner observer) {
        if (!machine.equals(observer.machine)) {
            return isOlderThan(LONGEST_RUN);
        }
        return ProcessHandle.of(pid)
                .filter(process -> startOf(process)
                        .map(start -> Math.abs(start.getEpochSecond() - started) <= SLACK_SECONDS)
                        .orElse(true))
                .isEmpty();
    }

    /** Returns whether the given process, which needs the name, may replace this one's deployment. */
    public boolean yieldsTo(DeploymentOwner other) {
        // A build agent that was killed never comes back under its name, and must not block its successors all day.
        return isGone(other) || (!machine.equals(other.machine) && isOlderThan(USUAL_LONGEST_RUN));
    }

    private boolean isOlderThan(Duration age) {
        return Instant.ofEpochSecond(started).plus(age).isBefore(Instant.now());
    }

    /** Returns why a name that is taken, by this owner or by nobody that Berth knows, stays so. */
    public static DeploymentException refusal(Optional<DeploymentOwner> owner) {
        return new NameInUseException(owner.map(
                        other -> "another test run (process " + other.pid
                                + (other.machine.equals(thisMachine()) ? "" : " on another machine")
                                + ") is using that name on the server. Give the archive another name or, if that run has ended, undeploy it")
                .orElse(
                        "the server already has a deployment of that name, which Berth did not make and will not replace. "
                                + "Undeploy it, or give the archive another name"));
    }

    @Override
    public String toString() {
        return "berth-" + machine + "-" + pid + "-" + started;
    }

    private static Optional<Instant> startOf(ProcessHandle process) {
        return process.info().startInstant();
    }

    private static String thisMachine() {
        try {
            return HexFormat.of()
                    .toHexDigits(InetAddress.getLocalHost().getHostName().hashCode());
        } catch (UnknownHostException unresolvable) {
            // The message starts with the name.
            return HexFormat.of()
                    .toHexDigits(String.valueOf(unresolvable.getMessage())
                            .split(":", -1)[0]
                            .hashCode());
        }
    }
}
