/** The client's half of a test: containers, deployments, and the results that come back. */
@NullMarked
package dev.berth.junit.internal.client;

import org.jspecify.annotations.NullMarked;
