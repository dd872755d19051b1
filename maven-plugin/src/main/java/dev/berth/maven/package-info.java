/** The {@code berth:} goals. Their names and parameters are public; these classes are not for users. */
@NullMarked
package dev.berth.maven;

import org.jspecify.annotations.NullMarked;
