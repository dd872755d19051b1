/** What the runner and the console share of the servlet API. */
@NullMarked
package dev.berth.runtime.internal.shared.http;

import org.jspecify.annotations.NullMarked;
