/** Makes the runner reachable over HTTP in a web module. */
@NullMarked
package dev.berth.runtime.internal.servlet;

import org.jspecify.annotations.NullMarked;
