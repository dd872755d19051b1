/** Sets Maven Resolver up, and so is loaded together with it. Not for users. */
@NullMarked
package dev.berth.support.download.resolver;

import org.jspecify.annotations.NullMarked;
