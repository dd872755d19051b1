package example;

import jakarta.enterprise.context.ApplicationScoped;

/** A bean in a named module. */
@ApplicationScoped
public class Till {
    /** Returns what some items of one price cost. */
    public int total(int price, int count) {
        return price * count;
    }
}
