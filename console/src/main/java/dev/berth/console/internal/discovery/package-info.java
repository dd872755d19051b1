/** Finds the tests that are packed in an application, and chooses among them. */
@NullMarked
package dev.berth.console.internal.discovery;

import org.jspecify.annotations.NullMarked;
