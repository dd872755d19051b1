/** Puts a project's WAR together as Maven's WAR plugin does, in the resolver's class loader. Not for users. */
@NullMarked
package dev.berth.support.download.project;

import org.jspecify.annotations.NullMarked;
