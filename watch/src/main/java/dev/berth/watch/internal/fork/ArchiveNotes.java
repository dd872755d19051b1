package dev.berth.watch.internal.fork;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tells the watcher what is in each archive that is deployed while a class runs, whichever class has deployed it. */
final class ArchiveNotes {
    private final Consumer<Message> watcher;
    private final Map<String, CompletableFuture<List<String>>> deployed = new HashMap<>();
    private final Set<String> running = new HashSet<>();
    private final List<CompletableFuture<Void>> messages = new ArrayList<>();
    private final ExecutorService reader = Executors.newSingleThreadExecutor();

    ArchiveNotes(Consumer<Message> watcher) {
        this.watcher = watcher;
    }

    synchronized void classStarted(String testClass) {
        running.add(testClass);
        deployed.values().forEach(entries -> tell(testClass, entries));
    }

    synchronized void classEnded(String testClass) {
        running.remove(testClass);
    }

    /** @param entries gives path and checksum of each file in turn */
    synchronized void deploying(String key, Supplier<List<String>> entries) {
        CompletableFuture<List<String>> read = CompletableFuture.supplyAsync(entries, reader);
        deployed.put(key, read);
        running.forEach(testClass -> tell(testClass, read));
    }

    synchronized void undeployed(String key) {
        deployed.remove(key);
    }

    private void tell(String testClass, CompletableFuture<List<String>> entries) {
        messages.add(entries.thenAccept(words -> watcher.accept(new Message(
                Message.Kind.ARCHIVE,
                Stream.concat(Stream.of(testClass), words.stream()).toList()))));
    }

    /** Unless it is told that all is known, the watcher runs these classes again after any change. */
    synchronized void finish() throws InterruptedException {
        try {
            CompletableFuture.allOf(messages.toArray(CompletableFuture<?>[]::new))
                    .get();
            watcher.accept(Message.of(Message.Kind.DESCRIBED));
        } catch (ExecutionException e) {
            System.getLogger("dev.berth").log(Level.DEBUG, "An archive could not be read", e);
        }
    }
}
