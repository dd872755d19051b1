/** The Jupiter extension behind the annotations, and the life of one test. */
@NullMarked
package dev.berth.persistence.internal;

import org.jspecify.annotations.NullMarked;
