/** Takes the place of Jupiter's nodes on the client, so that Jupiter does not run the container's code there. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.engine;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
