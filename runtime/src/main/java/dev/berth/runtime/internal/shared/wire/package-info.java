/** The messages between the client and the server, and their bytes. */
@NullMarked
package dev.berth.runtime.internal.shared.wire;

import org.jspecify.annotations.NullMarked;
