/** The Jupiter extension behind the annotations, and the life of one test. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.persistence.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
