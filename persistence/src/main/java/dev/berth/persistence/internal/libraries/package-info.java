/** Loads the libraries that travel inside this module's jar. */
@NullMarked
package dev.berth.persistence.internal.libraries;

import org.jspecify.annotations.NullMarked;
