package dev.berth.adapter.glassfish.managed.internal;

import java.nio.file.Path;

/**
 * A private domain.
 *
 * @param install the installation's {@code glassfish} folder
 */
record Domain(Path install, Path folder, int adminPort) {}
