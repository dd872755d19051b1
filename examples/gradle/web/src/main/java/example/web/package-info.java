/** The web application. */
package example.web;
