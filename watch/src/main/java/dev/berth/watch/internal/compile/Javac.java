package dev.berth.watch.internal.compile;

import static java.util.Objects.requireNonNullElse;

import dev.berth.watch.internal.shared.model.SourceSet;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The compiler of this JVM, which gets faster with each call. */
final class Javac {
    private Javac() {}

    static boolean isPresent() {
        return ToolProvider.getSystemJavaCompiler() != null;
    }

    /** Compiles some of a set's sources against the classes of the others, and prints the errors if that fails. */
    static boolean compile(SourceSet set, Collection<Path> sources, PrintStream console) throws IOException {
        StringWriter messages = new StringWriter();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(set.output())));
            files.setLocationFromPaths(
                    StandardLocation.SOURCE_OUTPUT, List.of(Files.createDirectories(set.generated())));
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, set.classPath());
            if (!set.processorPath().isEmpty()) {
                files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, set.processorPath());
            }
            List<String> options = Stream.concat(Stream.of("-implicit:none"), set.options().stream())
                    .toList();
            if (compiler.getTask(messages, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                return true;
            }
        } catch (RuntimeException e) {
            // A processor has thrown it.
            requireNonNullElse(e.getCause(), e).printStackTrace(new PrintWriter(messages, true));
        }
        console.print(messages);
        return false;
    }

    /** Whether this compiler, unlike a forked one, knows all of the options. */
    static boolean accepts(List<String> options) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            compiler.getTask(Writer.nullWriter(), files, null, options, null, null);
            return true;
        } catch (IOException | IllegalArgumentException unknown) {
            return false;
        }
    }
}
