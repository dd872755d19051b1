/** What runs inside the server; not for users, and free to change. */
@NullMarked
package dev.berth.runtime.internal;

import org.jspecify.annotations.NullMarked;
