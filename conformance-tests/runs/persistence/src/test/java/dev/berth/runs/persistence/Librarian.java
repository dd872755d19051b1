package dev.berth.runs.persistence;

import jakarta.ejb.Stateless;

/** Makes its jar an EJB module. */
@Stateless
public class Librarian {}
