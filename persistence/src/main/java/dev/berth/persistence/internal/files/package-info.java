/** Reads and writes data sets and scripts as text, knowing nothing of a database. */
@NullMarked
package dev.berth.persistence.internal.files;

import org.jspecify.annotations.NullMarked;
