/** What the tests of a deployed application can ask of the console that runs them. */
@NullMarked
package dev.berth.console;

import org.jspecify.annotations.NullMarked;
