/** WildFly in the test JVM. */
@NullMarked
package dev.berth.adapter.wildfly.embedded.internal;

import org.jspecify.annotations.NullMarked;
