/** Administers and configures GlassFish and Payara, in any mode. Not for users. */
@NullMarked
package dev.berth.support.glassfish;

import org.jspecify.annotations.NullMarked;
