/** The one place that names Maven Resolver, and so is loaded together with it. Not for users. */
@NullMarked
package dev.berth.support.download.resolver;

import org.jspecify.annotations.NullMarked;
