package dev.berth.core.internal.descriptor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The descriptor as written and overridden; nothing in it has been judged or had its placeholders replaced. */
final class Descriptor {

    final List<ContainerEntry> containers = new ArrayList<>();
    final List<GroupEntry> groups = new ArrayList<>();
    final Map<String, Value> engine = new LinkedHashMap<>();
    final Map<String, Map<String, Value>> extensions = new LinkedHashMap<>();
    final Map<String, Value> defaultProtocolProperties = new LinkedHashMap<>();
    final List<String> warnings = new ArrayList<>();

    @Nullable
    Value defaultProtocol;

    /** A container or a group: what a launch can select. */
    abstract static sealed class Entry {
        final Value qualifier;
        /** Mistakes that count only if this entry is selected. */
        final List<String> problems = new ArrayList<>();

        @Nullable
        Value isDefault;

        Entry(Value qualifier) {
            this.qualifier = qualifier;
        }
    }

    static final class ContainerEntry extends Entry {
        final Map<String, Value> configuration = new LinkedHashMap<>();
        final Map<String, Map<String, Value>> protocols = new LinkedHashMap<>();
        final List<Value> dependencies = new ArrayList<>();

        @Nullable
        Value mode;

        ContainerEntry(Value qualifier) {
            super(qualifier);
        }
    }

    static final class GroupEntry extends Entry {
        final List<ContainerEntry> members = new ArrayList<>();

        GroupEntry(Value qualifier) {
            super(qualifier);
        }
    }

    List<Entry> entries() {
        return Stream.<Entry>concat(containers.stream(), groups.stream()).toList();
    }

    static Map<String, Value> section(Map<String, Map<String, Value>> sections, String name) {
        return sections.computeIfAbsent(name, absent -> new LinkedHashMap<>());
    }
}
