/** Reads and writes data sets and scripts as text, knowing nothing of a database. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.persistence.internal.files;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
