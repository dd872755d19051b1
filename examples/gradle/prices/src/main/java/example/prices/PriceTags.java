package example.prices;

import jakarta.enterprise.context.ApplicationScoped;
import org.apache.commons.text.WordUtils;

/** Needs a library, which the project that uses this one does not declare. */
@ApplicationScoped
public class PriceTags {
    /** Returns the text for a shelf. */
    public String tagFor(String product, int euros) {
        return WordUtils.capitalize(product) + ": " + euros + " EUR";
    }
}
