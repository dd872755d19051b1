package dev.berth.runs.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthTest;
import dev.berth.persistence.Cleanup;
import dev.berth.persistence.Rollback;
import dev.berth.persistence.ShouldMatchDataSet;
import dev.berth.persistence.UsingDataSet;
import dev.berth.runs.persistence.Library.Author;
import dev.berth.runs.persistence.Library.Book;
import dev.berth.runs.persistence.Library.Review;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** What holds with each provider of JPA. */
@BerthTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class JpaContract {
    abstract EntityManager entities();

    @Test
    @Order(1)
    @UsingDataSet("library.yml")
    @ShouldMatchDataSet("library-grown.yml")
    void persistsPastTheSeededIdsAndCommits() {
        Author grace = Author.named("Grace");
        Book book = Book.of("Compilers", grace);
        Review review = new Review();
        List.of(grace, book, review).forEach(entities()::persist);
        entities().flush();

        assertThat(book.id()).isGreaterThan(120);
        assertThat(review.id()).isGreaterThan(300);
        assertThat(entities().find(Author.class, 1L).name()).isEqualTo("Ada");
    }

    @Test
    @Order(2)
    @UsingDataSet("library-revised.yml")
    void seesPastTheCachesAndTheIdsInStock() {
        Review review = new Review();
        entities().persist(review);
        entities().flush();

        assertThat(entities().find(Author.class, 1L).name()).isEqualTo("Augusta");
        assertThat(review.id()).isGreaterThan(1000);
    }

    @Test
    @Order(3)
    @Rollback
    @UsingDataSet("library.yml")
    @ShouldMatchDataSet("library-grown.yml")
    void comparesWhatIsNotFlushedWithinARollback() {
        Author grace = Author.named("Grace");
        List.of(grace, Book.of("Compilers", grace)).forEach(entities()::persist);
    }

    @Test
    @Order(4)
    @Rollback
    void rollsBackWithoutADataSet() {
        entities().persist(Author.named("Grace"));
        assertThat(authors()).isOne();
    }

    @Test
    @Order(5)
    @UsingDataSet("library.yml")
    @FailsWith("on purpose")
    void failsAfterPersisting() {
        entities().persist(Author.named("Grace"));
        throw new AssertionError("on purpose");
    }

    @Test
    @Order(6)
    @Rollback
    void hasLeftNothing() {
        assertThat(authors()).isZero();
        assertThat(entities().find(Author.class, 1L)).isNull();
    }

    @RepeatedTest(2)
    @UsingDataSet("library.yml")
    @Cleanup(Cleanup.Scope.ALL_TABLES)
    void keepsTheTableOfAGenerator(org.junit.jupiter.api.RepetitionInfo repetition) {
        Library.Loan loan = new Library.Loan();
        entities().persist(loan);

        assertThat(loan.id()).isGreaterThanOrEqualTo(repetition.getCurrentRepetition());
    }

    private long authors() {
        return entities()
                .createQuery("select count(a) from Author a", Long.class)
                .getSingleResult();
    }
}
