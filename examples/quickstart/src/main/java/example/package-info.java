/** A small application to test. */
package example;
