/** Lets several CDI containers live in one embedded server. Not for users. */
@NullMarked
package dev.berth.support.cdi;

import org.jspecify.annotations.NullMarked;
