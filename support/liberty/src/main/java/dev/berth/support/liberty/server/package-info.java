/** What runs inside Liberty. */
@NullMarked
package dev.berth.support.liberty.server;

import org.jspecify.annotations.NullMarked;
