/** The entry point that Arquillian loads. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.arquillian.internal.extension;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
