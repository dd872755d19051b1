/** What Berth's other modules use of the runtime; not for users, and free to change. */
@NullMarked
package dev.berth.runtime.internal.shared;

import org.jspecify.annotations.NullMarked;
