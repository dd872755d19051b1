/** Manages and configures WildFly, in any mode. Not for users. */
@NullMarked
package dev.berth.support.wildfly;

import org.jspecify.annotations.NullMarked;
