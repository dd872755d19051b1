/** The only classes that use other libraries, which {@code PrivateLibraries} defines beside them. */
@NullMarked
package dev.berth.persistence.internal.linked;

import org.jspecify.annotations.NullMarked;
