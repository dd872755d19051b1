package dev.berth.runs.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceUnit;
import jakarta.persistence.TransactionRequiredException;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import java.sql.SQLException;
import javax.naming.InitialContext;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

@BerthTest
class PersistenceTest {
    @Deployment
    static WebArchive archive() {
        return Shop.archive();
    }

    @Inject
    Shop.Articles articles;

    @PersistenceContext
    EntityManager entities;

    @PersistenceUnit(unitName = "shop")
    EntityManagerFactory factory;

    @Resource
    UserTransaction transaction;

    @Resource(lookup = "java:jboss/datasources/ShopDS")
    DataSource source;

    @Test
    void aTransactionalBeanCommitsOrRollsBack(Shop.Journal journal) throws SQLException {
        articles.add("tea");
        assertThatThrownBy(() -> articles.addAndFail("coffee")).hasMessage("on purpose");

        assertThat(articles.countBySql("tea")).isOne();
        assertThat(articles.countBySql("coffee")).isZero();
        assertThat(journal.committed()).contains("tea").doesNotContain("coffee");
    }

    @Test
    void entitiesAndEveryDataSourceShareTheUsersTransaction() throws Exception {
        transaction.begin();
        long id = articles.add("milk");

        assertThat(entities.find(Shop.Article.class, id))
                .isSameAs(entities.find(Shop.Article.class, id))
                .extracting("stamp")
                .isEqualTo("stamped");
        assertThat(articles.countBySql("milk")).isOne();
        try (Connection connection = source.getConnection()) {
            assertThat(connection.getAutoCommit()).isFalse();
        }
        transaction.rollback();
        assertThat(articles.countBySql("milk")).isZero();
    }

    @Test
    void outsideATransactionNothingIsWrittenAndWhatIsReadIsDetached() {
        long id = articles.add("sugar");
        Shop.Article found = entities.find(Shop.Article.class, id);
        Shop.Article queried = entities.createQuery("from Article where id = :id", Shop.Article.class)
                .setParameter("id", id)
                .getSingleResult();

        assertThatThrownBy(() -> entities.persist(Shop.Article.named("salt")))
                .isInstanceOf(TransactionRequiredException.class);
        assertThatThrownBy(found.tags::size).hasMessageContaining("lazily");
        assertThatThrownBy(queried.tags::size).hasMessageContaining("lazily");
        assertThat(factory.getPersistenceUnitUtil().getIdentifier(found)).isEqualTo(id);
    }

    @Test
    void aGlobalNameIsNoReferenceOfTheComponent() throws NamingException {
        assertThat(InitialContext.<DataSource>doLookup("jdbc/another")).isSameAs(source);
        assertThatThrownBy(() -> InitialContext.doLookup("java:comp/env/jdbc/another"))
                .isInstanceOf(NameNotFoundException.class);
    }

    @Test
    void constraintsAreValidated() {
        assertThatThrownBy(() -> articles.addAndFail(null))
                .isInstanceOf(jakarta.validation.ConstraintViolationException.class);
    }

    @Test
    void theUsersTransactionIsABeanToo(UserTransaction bean) throws Exception {
        bean.begin();
        assertThat(transaction.getStatus()).isEqualTo(jakarta.transaction.Status.STATUS_ACTIVE);
        bean.rollback();
    }
}
