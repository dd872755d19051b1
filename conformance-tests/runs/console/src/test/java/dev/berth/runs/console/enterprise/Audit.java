package dev.berth.runs.console.enterprise;

import jakarta.annotation.PreDestroy;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.RequestScoped;

/** Writes when its request ends. */
@RequestScoped
public class Audit {
    @EJB
    Memos memos;

    public boolean isOpen() {
        return true;
    }

    @PreDestroy
    void close() {
        memos.add("late");
    }
}
