/** Administers and configures GlassFish and Payara, in any mode. Only {@code GlassFishAdmin} is for users. */
@NullMarked
package dev.berth.support.glassfish;

import org.jspecify.annotations.NullMarked;
