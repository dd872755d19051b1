package dev.berth.spi.internal.shared;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The WAR that {@code mvn package} would build.
 *
 * @param entries its files by their paths
 * @param differences a sentence for each thing that Maven may do to it and Berth does not
 */
public record ProjectWar(Map<String, Supplier<InputStream>> entries, List<String> differences) {}
