package example.web;

import example.prices.PriceTags;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Uses a bean of the other project. */
@ApplicationScoped
public class Shelf {
    @Inject
    PriceTags tags;

    /** Returns the tag of today's offer. */
    public String offer() {
        return tags.tagFor("rye bread", 2);
    }
}
