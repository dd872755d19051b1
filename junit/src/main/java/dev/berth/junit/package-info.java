/** The annotations with which a JUnit Jupiter test runs inside a container; begin with {@link dev.berth.junit.BerthTest}. */
@NullMarked
package dev.berth.junit;

import org.jspecify.annotations.NullMarked;
