/** A servlet with a session. */
package example;
