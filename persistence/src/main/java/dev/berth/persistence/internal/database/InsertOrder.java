package dev.berth.persistence.internal.database;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts each row after those that it refers to, in linear time, and keeps the rows of a table together where it can.
 * A cycle is opened where a reference may be null for the moment.
 */
final class InsertOrder {
    /** A row, with the references that it still has to wait for. */
    private static final class Node {
        final Row row;
        final int position;
        final List<Edge> waitsFor = new ArrayList<>(1);
        final List<Edge> awaitedBy = new ArrayList<>(0);
        int open;
        int openAndRequired;
        boolean isDone;

        Node(Row row, int position) {
            this.row = row;
            this.position = position;
        }
    }

    /** @param postponable the columns that can be null until the parent is there; none if the reference is required */
    private record Edge(Node child, Node parent, List<Column> postponable) {}

    /** The rows of one table that are not inserted yet. */
    private static final class Pending {
        final Set<Node> all = new LinkedHashSet<>();
        final PriorityQueue<Node> ready = new PriorityQueue<>(Comparator.comparingInt(node -> node.position));
        final Set<Node> readyIfPostponed = new LinkedHashSet<>();
        final Set<Table> parents = new HashSet<>();
    }

    private final Map<Table, Pending> pending = new LinkedHashMap<>();
    private final List<Row> inserts = new ArrayList<>();
    private final List<Row> updates = new ArrayList<>();
    private boolean hasRequiredCycle;

    InsertOrder(Map<Table, List<Row>> tables) throws SQLException {
        tables.forEach((table, rows) -> IntStream.range(0, rows.size())
                .forEach(at -> pending.computeIfAbsent(table, absent -> new Pending())
                        .all
                        .add(new Node(rows.get(at), at))));
        for (Table table : pending.keySet()) {
            for (ForeignKey key : table.references()) {
                connect(key);
            }
        }
        pending.values().forEach(table -> table.all.forEach(this::classify));
        while (!pending.isEmpty()) {
            takeNext();
            pending.values().removeIf(table -> table.all.isEmpty());
        }
    }

    List<Row> inserts() {
        return inserts;
    }

    /** The references that were left null, each with its row's primary key. */
    List<Row> updates() {
        return updates;
    }

    /** Whether only deferred constraints can let the rows in. */
    boolean hasRequiredCycle() {
        return hasRequiredCycle;
    }

    private void connect(ForeignKey key) throws SQLException {
        Pending parents = pending.get(key.parent());
        if (parents == null) {
            return;
        }
        Pending children = of(key.child());
        if (children != parents) {
            children.parents.add(key.parent());
        }
        Map<List<@Nullable Object>, Node> byKey = new HashMap<>();
        parents.all.forEach(node -> byKey.put(node.row.key(key.parentColumns()), node));
        List<Column> nullable = key.nullable();
        for (Node child : children.all) {
            Node parent = child.row.hasValuesFor(key.columns()) ? byKey.get(child.row.key(key.columns())) : null;
            if (parent != null && parent != child) {
                Edge edge = new Edge(
                        child, parent, child.row.hasValuesFor(key.child().primaryKey()) ? nullable : List.of());
                child.waitsFor.add(edge);
                parent.awaitedBy.add(edge);
                child.open++;
                child.openAndRequired += edge.postponable().isEmpty() ? 1 : 0;
            }
        }
    }

    private void classify(Node node) {
        Pending table = of(node.row.table());
        if (node.open == 0) {
            table.readyIfPostponed.remove(node);
            table.ready.add(node);
        } else if (node.openAndRequired == 0) {
            table.readyIfPostponed.add(node);
        }
    }

    /** Parents go first even where no row waits for them, since a row may refer to an id that is yet to be generated. */
    private void takeNext() throws SQLException {
        Optional<Pending> ready = first(table -> !table.ready.isEmpty());
        if (ready.isPresent()) {
            while (!ready.get().ready.isEmpty()) {
                take(ready.get().ready.remove());
            }
            return;
        }
        Optional<Pending> postponing = first(table -> !table.readyIfPostponed.isEmpty());
        hasRequiredCycle |= postponing.isEmpty();
        for (Node node : List.copyOf(postponing
                .map(table -> table.readyIfPostponed)
                .orElseGet(() -> first(table -> true).orElseThrow().all))) {
            take(node);
        }
    }

    private Optional<Pending> first(Predicate<Pending> condition) {
        return pending.values().stream()
                .filter(condition)
                .min(Comparator.comparing(table -> table.parents.stream().anyMatch(pending::containsKey)));
    }

    private void take(Node node) throws SQLException {
        if (node.isDone) {
            return;
        }
        node.isDone = true;
        Row row = node.row;
        of(row.table()).all.remove(node);
        of(row.table()).readyIfPostponed.remove(node);
        List<Column> postponed = node.waitsFor.stream()
                .filter(edge -> !edge.parent().isDone)
                .flatMap(edge -> edge.postponable().stream())
                .toList();
        if (postponed.isEmpty()) {
            inserts.add(row);
        } else {
            Map<Column, @Nullable Object> now = new LinkedHashMap<>(row.values());
            Map<Column, @Nullable Object> later = new LinkedHashMap<>();
            postponed.forEach(column -> now.put(column, null));
            Stream.concat(row.table().primaryKey().stream(), postponed.stream())
                    .forEach(column -> later.put(column, row.values().get(column)));
            inserts.add(new Row(row.table(), row.place(), now));
            updates.add(new Row(row.table(), row.place(), later));
        }
        for (Edge edge : node.awaitedBy) {
            edge.child().open--;
            edge.child().openAndRequired -= edge.postponable().isEmpty() ? 1 : 0;
            if (!edge.child().isDone) {
                classify(edge.child());
            }
        }
    }

    private Pending of(Table table) {
        return requireNonNull(pending.get(table));
    }
}
