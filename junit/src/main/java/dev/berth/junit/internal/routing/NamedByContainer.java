package dev.berth.junit.internal.routing;

/** Marks a node that the container has made and named, and that Jupiter on the client does not know. */
public interface NamedByContainer {}
