/** How commands reach a deployment, and how its failures become throwables again. */
@NullMarked
package dev.berth.junit.internal.transport;

import org.jspecify.annotations.NullMarked;
