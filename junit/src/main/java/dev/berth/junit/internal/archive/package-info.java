/** Turns the user's archive into one that tests can run in. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.archive;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
