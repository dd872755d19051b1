package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.persistence.Rollback;
import dev.berth.persistence.ShouldMatchDataSet;
import dev.berth.persistence.UsingDataSet;
import jakarta.ejb.EJB;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

@BerthTest
@UsingDataSet("books.yml")
class BooksTest {
    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class)
                .addClasses(Author.class, Book.class, Books.class)
                .addAsResource("META-INF/persistence.xml");
    }

    @EJB
    Books books;

    @Test
    @Rollback
    void findsTheTitlesOfAnAuthor() {
        assertEquals(List.of("Emma", "Persuasion"), books.titlesBy("Jane Austen"));
    }

    @Test
    @ShouldMatchDataSet("books-with-frankenstein.yml")
    void addsABookWithItsAuthor() {
        books.add("Frankenstein", "Mary Shelley");
    }
}
