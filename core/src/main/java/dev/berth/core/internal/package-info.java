/** What Berth's own modules use of the core; not for users, and free to change. */
@NullMarked
package dev.berth.core.internal;

import org.jspecify.annotations.NullMarked;
