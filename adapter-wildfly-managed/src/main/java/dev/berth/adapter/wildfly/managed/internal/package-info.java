/** WildFly in a process of its own. */
@NullMarked
package dev.berth.adapter.wildfly.managed.internal;

import org.jspecify.annotations.NullMarked;
