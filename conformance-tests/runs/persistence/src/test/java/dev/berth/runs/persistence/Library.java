package dev.berth.runs.persistence;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;

/** Entities with each kind of generated id. */
public final class Library {
    private Library() {}

    /** Has an identity column. */
    @Entity(name = "Author")
    @Table(name = "author")
    public static class Author {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Long id;

        String name;

        public String name() {
            return name;
        }

        public static Author named(String name) {
            Author author = new Author();
            author.name = name;
            return author;
        }
    }

    /** Has a sequence, from which the provider takes ids in blocks. */
    @Entity(name = "Book")
    @Table(name = "book")
    public static class Book {
        @Id
        @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "shelf")
        @SequenceGenerator(name = "shelf", sequenceName = "shelf_numbers")
        Long id;

        String title;

        @ManyToOne
        Author author;

        public long id() {
            return id;
        }

        public static Book of(String title, Author author) {
            Book book = new Book();
            book.title = title;
            book.author = author;
            return book;
        }
    }

    /** Counts its ids in a table. */
    @Entity(name = "Loan")
    public static class Loan {
        @Id
        @GeneratedValue(strategy = GenerationType.TABLE, generator = "loans")
        @jakarta.persistence.TableGenerator(name = "loans", table = "loan_numbers", allocationSize = 1)
        Long id;

        public long id() {
            return id;
        }
    }

    /** Leaves its ids to the provider. */
    @Entity(name = "Review")
    @Table(name = "review")
    public static class Review {
        @Id
        @GeneratedValue
        Long id;

        public long id() {
            return id;
        }
    }
}
