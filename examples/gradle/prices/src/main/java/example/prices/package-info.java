/** The beans that the web application uses. */
package example.prices;
