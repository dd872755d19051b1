/** Reads {@code arquillian.xml} and its overrides into a validated {@code RunPlan}. */
@NullMarked
package dev.berth.core.internal.descriptor;

import org.jspecify.annotations.NullMarked;
