/** Owns the state of a run and of each class in it. Begin with {@code ClassRun}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
