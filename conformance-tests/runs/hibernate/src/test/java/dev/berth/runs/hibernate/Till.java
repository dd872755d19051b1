package dev.berth.runs.hibernate;

/** What needs a full server. */
@jakarta.ejb.Stateless
public class Till {}
