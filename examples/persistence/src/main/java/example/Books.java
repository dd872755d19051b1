package example;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** Stores and finds books. */
@Stateless
public class Books {
    @PersistenceContext
    EntityManager entities;

    /** Stores a book, and its author if that one is new. */
    public void add(String title, String authorName) {
        List<Author> known = entities.createQuery("select a from Author a where a.name = :name", Author.class)
                .setParameter("name", authorName)
                .getResultList();
        Author author = known.isEmpty() ? new Author(authorName) : known.get(0);
        entities.persist(author);
        entities.persist(new Book(title, author));
    }

    /** Returns the titles of an author, in alphabetical order. */
    public List<String> titlesBy(String authorName) {
        return entities.createQuery(
                        "select b.title from Book b where b.author.name = :name order by b.title", String.class)
                .setParameter("name", authorName)
                .getResultList();
    }
}
