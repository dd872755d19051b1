/** Deploys to Liberty. Only {@code LibertyAdmin} is for users. */
@NullMarked
package dev.berth.support.liberty;

import org.jspecify.annotations.NullMarked;
