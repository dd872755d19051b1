/** The tests that every adapter passes; extend {@link dev.berth.conformance.ConformanceKit}. */
@NullMarked
package dev.berth.conformance;

import org.jspecify.annotations.NullMarked;
