/** What a container has: data sources, transactions and persistence units. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.persistence.internal.container;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
