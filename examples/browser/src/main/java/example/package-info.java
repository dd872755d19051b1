/** A Faces page that greets its visitor. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
