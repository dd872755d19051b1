/** Runs the tests of one class in one deployment, and reports on the client what happened there. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.session;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
