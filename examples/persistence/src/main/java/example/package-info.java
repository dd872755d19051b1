/** A repository of books and their authors. */
package example;
