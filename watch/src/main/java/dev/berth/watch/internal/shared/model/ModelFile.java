package dev.berth.watch.internal.shared.model;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Carries a module's description from the build that made it to the watcher. */
public final class ModelFile {
    private static final Gson GSON = new GsonBuilder()
            .registerTypeHierarchyAdapter(
                    Path.class, (JsonSerializer<Path>) (path, type, context) -> new JsonPrimitive(path.toString()))
            .registerTypeHierarchyAdapter(
                    Path.class, (JsonDeserializer<Path>) (text, type, context) -> Path.of(text.getAsString()))
            .create();

    private ModelFile() {}

    public static void write(ProjectModule module, Path file) throws IOException {
        Files.writeString(file, GSON.toJson(module));
    }

    public static ProjectModule read(Path file) throws IOException {
        return GSON.fromJson(Files.readString(file), ProjectModule.class);
    }
}
