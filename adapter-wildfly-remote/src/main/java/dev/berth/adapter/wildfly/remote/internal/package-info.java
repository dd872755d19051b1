/** A WildFly that is already running. */
@NullMarked
package dev.berth.adapter.wildfly.remote.internal;

import org.jspecify.annotations.NullMarked;
