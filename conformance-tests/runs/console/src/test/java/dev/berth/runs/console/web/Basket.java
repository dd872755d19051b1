package dev.berth.runs.console.web;

import jakarta.enterprise.context.SessionScoped;
import java.io.Serializable;

/** Needs a session. */
@SessionScoped
public class Basket implements Serializable {
    private static final long serialVersionUID = 1L;

    public boolean isEmpty() {
        return true;
    }
}
