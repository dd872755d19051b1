/** A managed adapter for Jetty, on the public toolkit alone. */
package example;
