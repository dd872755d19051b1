/** Runs the tests of one class in one deployment, and reports on the client what happened there. */
@NullMarked
package dev.berth.junit.internal.session;

import org.jspecify.annotations.NullMarked;
