/** Runs an archive in a Weld container of its own, without a server. Not for users. */
@NullMarked
package dev.berth.support.weld;

import org.jspecify.annotations.NullMarked;
