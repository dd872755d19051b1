/** Seeds, compares and empties tables over one JDBC connection, knowing nothing of JUnit's lifecycle or a container. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.persistence.internal.database;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
