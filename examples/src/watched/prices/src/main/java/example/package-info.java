/** The prices of the shop. */
package example;
