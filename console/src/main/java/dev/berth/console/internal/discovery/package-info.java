/** Finds the tests that are packed in an application, and chooses among them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.console.internal.discovery;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
