/** Launches a server, watches it, and ends it however the run ends. Not for users. */
@NullMarked
package dev.berth.support.process;

import org.jspecify.annotations.NullMarked;
