/** Data sets, scripts and rollback. An annotation on a method replaces the same one on its class. */
@NullMarked
package dev.berth.persistence;

import org.jspecify.annotations.NullMarked;
