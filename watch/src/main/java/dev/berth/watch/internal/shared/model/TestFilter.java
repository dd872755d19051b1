package dev.berth.watch.internal.shared.model;

import java.util.List;

/**
 * Which tests are run, in the terms of Surefire.
 *
 * @param patterns as in {@code -Dtest}, where an exclusion starts with {@code !}
 */
public record TestFilter(String patterns, List<String> includedTags, List<String> excludedTags) {}
