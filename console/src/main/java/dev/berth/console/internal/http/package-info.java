/** The console's routes, and who may use them. */
@NullMarked
package dev.berth.console.internal.http;

import org.jspecify.annotations.NullMarked;
