/** Tells what happens in a run, in each format, as it happens. */
@NullMarked
package dev.berth.console.internal.report;

import org.jspecify.annotations.NullMarked;
