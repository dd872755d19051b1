package example;

import jakarta.enterprise.context.Dependent;

/** Uses a class that the archives lack, as Arquillian's Weld adapter allows. */
@Dependent
class Till {
    int add(String one, String other) {
        return Prices.of(one) + Prices.of(other);
    }
}
