/** An application with a library and a web resource. */
package example;
