/** What every adapter needs: the states of a container, private folders and unpacked archives. Not for users. */
@NullMarked
package dev.berth.support.lifecycle;

import org.jspecify.annotations.NullMarked;
