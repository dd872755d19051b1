package dev.berth.spi.internal.shared;

/** Windows gives a process one line, and the JDK joins arguments into it without escaping their quotes. */
public final class WindowsArguments {
    private WindowsArguments() {}

    /** Returns what a program such as {@code java.exe} reads as that one argument, without expanding wildcards. */
    public static String forProgram(String argument) {
        if (argument.matches("[^\"*?]*")) {
            return argument;
        }
        return '"' + argument.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceFirst("(\\\\+)\\z", "$1$1") + '"';
    }

    /**
     * Returns what a {@code .cmd} file passes on as that one argument.
     *
     * @throws IllegalArgumentException if the shell would act on it even between quotes
     */
    public static String forBatchFile(String argument) {
        if (!argument.matches("[^\"%!\r\n]*")) {
            throw new IllegalArgumentException("On Windows, " + argument.replaceFirst("(?s)=.*", "")
                    + " cannot be passed on, because it has a quote, a line break, % or !");
        }
        return '"' + argument.replaceFirst("(\\\\+)\\z", "$1$1") + '"';
    }
}
