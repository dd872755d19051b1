/** The Jupiter extension, which is registered on both sides of a test; not for users, and free to change. */
@NullMarked
package dev.berth.junit.internal;

import org.jspecify.annotations.NullMarked;
