package dev.berth.runs.hibernate;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityListeners;
import jakarta.persistence.EntityManager;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PrePersist;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** An application that was written for a full server. */
public final class Shop {
    private Shop() {}

    /** Its unit names another provider, another database and a data source of WildFly's. */
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class)
                .addClass(Shop.class)
                .addAsResource(new StringAsset("""
                <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
                  <persistence-unit name="shop">
                    <provider>org.eclipse.persistence.jpa.PersistenceProvider</provider>
                    <jta-data-source>java:jboss/datasources/ShopDS</jta-data-source>
                    <properties>
                      <property name="hibernate.dialect" value="org.hibernate.dialect.OracleDialect"/>
                      <property name="hibernate.hbm2ddl.auto" value="validate"/>
                    </properties>
                  </persistence-unit>
                </persistence>"""), "META-INF/persistence.xml");
    }

    /** Something to sell. */
    @Entity(name = "Article")
    @EntityListeners(Stamper.class)
    public static class Article {
        @Id
        @GeneratedValue
        Long id;

        @jakarta.validation.constraints.NotNull
        String name;

        String stamp;

        @jakarta.persistence.ElementCollection
        List<String> tags = new ArrayList<>();

        static Article named(String name) {
            Article article = new Article();
            article.name = name;
            return article;
        }
    }

    /** An entity listener that needs a bean. */
    public static class Stamper {
        @Inject
        Journal journal;

        @PrePersist
        void stamp(Article article) {
            article.stamp = journal.stamp();
        }
    }

    /** Hears of what has been committed. */
    @ApplicationScoped
    public static class Journal {
        private final List<String> committed = new CopyOnWriteArrayList<>();

        @PersistenceContext
        EntityManager entities;

        String stamp() {
            return "stamped";
        }

        void note(@Observes(during = TransactionPhase.AFTER_SUCCESS) Article article) {
            committed.add(entities.find(Article.class, article.id).name);
        }

        List<String> committed() {
            return committed;
        }
    }

    /** A repository. */
    @ApplicationScoped
    @Transactional
    public static class Articles {
        @PersistenceContext
        EntityManager entities;

        @Resource(lookup = "jdbc/another")
        DataSource source;

        @Inject
        Event<Article> added;

        long add(String name) {
            Article article = Article.named(name);
            entities.persist(article);
            added.fire(article);
            return article.id;
        }

        void addAndFail(String name) {
            add(name);
            entities.flush();
            throw new IllegalStateException("on purpose");
        }

        long countBySql(String name) throws SQLException {
            entities.flush();
            try (Connection connection = source.getConnection();
                    java.sql.PreparedStatement query =
                            connection.prepareStatement("select count(*) from Article where name = ?")) {
                query.setString(1, name);
                ResultSet rows = query.executeQuery();
                rows.next();
                return rows.getLong(1);
            }
        }
    }
}
