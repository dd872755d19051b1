/** The toolkit for every adapter: the states of a container, ports, folders and archives. Types that are marked {@code INTERNAL} may change. */
@NullMarked
package dev.berth.support.lifecycle;

import org.jspecify.annotations.NullMarked;
