/** Finds a class's deployments, and takes each from its source to its server. */
@NullMarked
package dev.berth.junit.internal.deployment;

import org.jspecify.annotations.NullMarked;
