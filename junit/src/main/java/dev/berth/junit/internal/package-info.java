/** The Jupiter extension, which is registered on both sides of a test; not for users, and free to change. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
