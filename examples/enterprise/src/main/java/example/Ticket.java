package example;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

/** Something that a customer wants done. */
@Entity
public class Ticket {
    @Id
    @GeneratedValue
    private Long id;

    private String title;

    /** For the persistence provider. */
    protected Ticket() {}

    Ticket(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}
