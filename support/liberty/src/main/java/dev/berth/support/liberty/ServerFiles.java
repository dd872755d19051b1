package dev.berth.support.liberty;

import java.util.List;
import org.apiguardian.api.API;

/** The files of a running server. Paths are relative to the folder of its {@code server.xml}, and have forward slashes. */
@API(status = API.Status.INTERNAL)
public interface ServerFiles {
    /** Writes a file, with the folders above it. */
    void write(String path, byte[] content);

    /** Deletes a file or a whole folder, if it is there. */
    void delete(String path);

    /** Returns the names in a folder, which need not exist. */
    List<String> list(String folder);

    /** Tells the server to read its configuration now, where it can be told. */
    void configurationChanged();

    /** Returns the size of {@code messages.log}. */
    long logSize();

    /** Returns at most the given number of bytes of that log, from an offset on. */
    byte[] readLog(long offset, int most);

    /** Returns whether the server answers within a few seconds. */
    boolean answers();

    /** Returns whether the server is known to have ended. */
    boolean hasEnded();
}
