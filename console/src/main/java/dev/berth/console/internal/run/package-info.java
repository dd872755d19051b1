/** Runs tests on the thread of a request, with injection and rollback. */
@NullMarked
package dev.berth.console.internal.run;

import org.jspecify.annotations.NullMarked;
