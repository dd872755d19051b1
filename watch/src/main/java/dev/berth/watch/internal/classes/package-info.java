/** What class files say of each other. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.classes;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
