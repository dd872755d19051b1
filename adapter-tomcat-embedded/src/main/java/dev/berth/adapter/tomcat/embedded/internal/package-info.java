/** The adapter {@code tomcat-embedded}, which users reach through the descriptor alone. */
@NullMarked
package dev.berth.adapter.tomcat.embedded.internal;

import org.jspecify.annotations.NullMarked;
