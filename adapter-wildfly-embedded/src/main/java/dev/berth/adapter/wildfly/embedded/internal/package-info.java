/** WildFly in the test JVM. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.wildfly.embedded.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
