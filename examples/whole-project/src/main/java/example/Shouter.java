package example;

import jakarta.enterprise.context.ApplicationScoped;
import org.apache.commons.text.WordUtils;

/** Needs a library, which needs another. */
@ApplicationScoped
public class Shouter {
    /** Returns the words with capitals. */
    public String shout(String words) {
        return WordUtils.capitalize(words) + "!";
    }
}
