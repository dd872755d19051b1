package dev.berth.runs.hibernate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.persistence.Rollback;
import dev.berth.persistence.ShouldMatchDataSet;
import dev.berth.persistence.UsingDataSet;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.SQLException;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@BerthTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DataSetsTest {
    @Deployment
    static WebArchive archive() {
        return Shop.archive();
    }

    @Inject
    Shop.Articles articles;

    @PersistenceContext
    EntityManager entities;

    @Test
    @Order(1)
    @UsingDataSet("articles.yml")
    @ShouldMatchDataSet("more-articles.yml")
    void seedsAndComparesWhatIsNotFlushed() {
        assertThat(entities.find(Shop.Article.class, 7L).name).isEqualTo("tea");
        assertThat(articles.add("milk")).isGreaterThan(7);
    }

    @Test
    @Order(2)
    @Rollback
    void rollsBack() throws SQLException {
        articles.add("coffee");

        assertThat(articles.countBySql("coffee")).isOne();
    }

    @Test
    @Order(3)
    void hasLeftNothing() {
        assertThat(entities.createQuery("from Article", Shop.Article.class).getResultList())
                .isEmpty();
    }
}
