/** The Gradle plugin {@code dev.berth}. Its tasks are public; these classes are not for users. */
@NullMarked
package dev.berth.gradle;

import org.jspecify.annotations.NullMarked;
