/** The one package of the module. */
package example;
