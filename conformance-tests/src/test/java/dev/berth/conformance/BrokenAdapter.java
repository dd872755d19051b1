package dev.berth.conformance;

import static java.util.stream.Collectors.toSet;

import dev.berth.adapter.tomcat.embedded.internal.TomcatEmbeddedAdapter;
import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import dev.berth.support.embedded.Embedding;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** The real Tomcat adapter with one {@link Fault}. */
public final class BrokenAdapter implements Adapter {
    static final Adapter SOUND = new TomcatEmbeddedAdapter();

    /** Undoes what the fault left behind. */
    static final Deque<AutoCloseable> LITTER = new ConcurrentLinkedDeque<>();

    static volatile Fault fault = Fault.NONE;

    @Override
    public String id() {
        return "broken-embedded";
    }

    @Override
    public Mode mode() {
        return fault == Fault.WRONG_MODE ? Mode.MANAGED : Mode.EMBEDDED;
    }

    @Override
    public Set<Capability> capabilities() {
        return Stream.concat(SOUND.capabilities().stream(), fault.claims.stream())
                .collect(toSet());
    }

    @Override
    public List<Setting<?>> settings() {
        return fault == Fault.SETTING_TWICE
                ? Stream.concat(SOUND.settings().stream(), Stream.of(Embedding.ISOLATION))
                        .toList()
                : SOUND.settings();
    }

    @Override
    public Container create(ContainerRequest request) {
        if (fault == Fault.CREATE_STARTS_A_THREAD) {
            leakThread();
        }
        Settings settings =
                request.settings().with(Embedding.ISOLATION, String.valueOf(fault != Fault.SHOWS_THE_CLASS_PATH));
        return new BrokenContainer(fault, () -> SOUND.create(ContainerRequest.of(request.name(), settings)));
    }

    static void leakThread() {
        Semaphore end = new Semaphore(0);
        new Thread(end::acquireUninterruptibly).start();
        LITTER.add(end::release);
    }
}
