/** A help desk: an entity, a session bean and a CDI controller. */
package example;
