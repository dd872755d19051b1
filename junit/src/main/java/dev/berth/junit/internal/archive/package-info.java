/** Turns the user's archive into one that tests can run in. */
@NullMarked
package dev.berth.junit.internal.archive;

import org.jspecify.annotations.NullMarked;
