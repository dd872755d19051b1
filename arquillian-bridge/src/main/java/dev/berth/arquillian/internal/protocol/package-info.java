/** Arquillian's servlet protocol, with a token. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.arquillian.internal.protocol;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
