/** A shop whose tests travel with it. */
package example;
