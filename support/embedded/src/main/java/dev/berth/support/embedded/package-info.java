/** Runs a server inside the test JVM, apart from the project's own classes. Not for users. */
@NullMarked
package dev.berth.support.embedded;

import org.jspecify.annotations.NullMarked;
