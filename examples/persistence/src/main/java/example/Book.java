package example;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** A book of one author. */
@Entity
public class Book {
    @Id
    @GeneratedValue
    private Long id;

    private String title;

    @ManyToOne
    private Author author;

    /** For the persistence provider. */
    protected Book() {}

    Book(String title, Author author) {
        this.title = title;
        this.author = author;
    }
}
