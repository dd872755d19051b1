/** What Berth's other modules use of persistence; not for users, and free to change. */
@NullMarked
package dev.berth.persistence.internal.shared;

import org.jspecify.annotations.NullMarked;
