/** Shows Berth's adapters to Arquillian as one container. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.arquillian.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
