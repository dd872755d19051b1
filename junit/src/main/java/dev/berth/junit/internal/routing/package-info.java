/** Decides where each test and lifecycle method runs: on the client, or in which deployment. */
@NullMarked
package dev.berth.junit.internal.routing;

import org.jspecify.annotations.NullMarked;
