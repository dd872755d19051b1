package example;

import jakarta.enterprise.context.ApplicationScoped;

/** A bean of another module. */
@ApplicationScoped
public class Prices {
    /** Returns the price of an article. */
    public int of(String article) {
        return 3;
    }
}
