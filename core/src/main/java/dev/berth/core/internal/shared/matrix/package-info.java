/** Tables of results by container, for the terminal, Markdown and HTML. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.core.internal.shared.matrix;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
