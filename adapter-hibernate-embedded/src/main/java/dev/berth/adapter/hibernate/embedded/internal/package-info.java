/** Weld, Hibernate ORM and Narayana in the test JVM. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.hibernate.embedded.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
