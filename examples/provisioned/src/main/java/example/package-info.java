/** The application. */
package example;
