package example;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** Records purchases, each call in a transaction. */
@Stateless
public class Till {
    @PersistenceContext
    EntityManager entities;

    /** Records one. */
    public void sell(String product) {
        entities.persist(new Purchase(product));
    }

    /** Tells how often a product was sold. */
    public long sold(String product) {
        return entities.createQuery("select count(p) from Purchase p where p.product = :product", Long.class)
                .setParameter("product", product)
                .getSingleResult();
    }
}
