package example;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

/** One product that was bought. */
@Entity
public class Purchase {
    @Id
    @GeneratedValue
    private Long id;

    private String product;

    /** For the persistence provider. */
    protected Purchase() {}

    Purchase(String product) {
        this.product = product;
    }
}
