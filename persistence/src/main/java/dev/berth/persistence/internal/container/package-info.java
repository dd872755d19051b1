/** What a container has: data sources, transactions and persistence units. */
@NullMarked
package dev.berth.persistence.internal.container;

import org.jspecify.annotations.NullMarked;
