/** Seeds, compares and empties tables over one JDBC connection, knowing nothing of JUnit's lifecycle or a container. */
@NullMarked
package dev.berth.persistence.internal.database;

import org.jspecify.annotations.NullMarked;
