/** Finds a server's installation, or gets it from the user's Maven repositories. Not for users. */
@NullMarked
package dev.berth.support.download;

import org.jspecify.annotations.NullMarked;
