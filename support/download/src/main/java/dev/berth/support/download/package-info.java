/** Finds a server's installation, or gets it from the user's Maven repositories. Only {@link dev.berth.support.download.ServerInstallation} is for adapters. */
@NullMarked
package dev.berth.support.download;

import org.jspecify.annotations.NullMarked;
