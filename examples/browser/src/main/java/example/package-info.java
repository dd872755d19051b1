/** A Faces page that greets its visitor. */
package example;
