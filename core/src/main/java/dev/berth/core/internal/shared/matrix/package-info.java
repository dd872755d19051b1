/** Tables of results by container, for the terminal, Markdown and HTML. */
@NullMarked
package dev.berth.core.internal.shared.matrix;

import org.jspecify.annotations.NullMarked;
