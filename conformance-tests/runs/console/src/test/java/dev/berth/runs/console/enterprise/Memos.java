package dev.berth.runs.console.enterprise;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** Stores memos. */
@Stateless
public class Memos {
    @PersistenceContext
    EntityManager entities;

    public void add(String words) {
        entities.persist(Memo.of(words));
    }

    public void fail() {
        throw new IllegalStateException("on purpose");
    }

    public long count(String words) {
        return entities.createQuery("select count(m) from Memo m where m.words like :words", Long.class)
                .setParameter("words", words)
                .getSingleResult();
    }
}
