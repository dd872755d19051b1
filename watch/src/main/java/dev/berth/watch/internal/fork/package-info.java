/** What runs in the JVM of the tests. It uses only JUnit and, where the project has it, Berth. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.fork;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
