package dev.berth.runs.hibernate;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
public class BridgeTest {
    @Deployment
    public static WebArchive archive() {
        return Shop.archive();
    }

    @Inject
    Shop.Articles articles;

    @PersistenceContext
    EntityManager entities;

    @Resource
    UserTransaction transaction;

    @Test
    public void hasBeansEntitiesAndTransactions() throws Exception {
        transaction.begin();
        long id = articles.add("tea");
        assertThat(entities.find(Shop.Article.class, id).stamp).isEqualTo("stamped");
        transaction.rollback();

        assertThat(articles.countBySql("tea")).isZero();
    }
}
