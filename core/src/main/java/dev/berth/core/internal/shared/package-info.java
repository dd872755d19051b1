/** The entrance to the core for Berth's other modules; not for users, and free to change. */
@NullMarked
package dev.berth.core.internal.shared;

import org.jspecify.annotations.NullMarked;
