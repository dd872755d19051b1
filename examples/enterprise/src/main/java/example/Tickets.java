package example;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** Stores tickets, each call in a transaction. */
@Stateless
public class Tickets {
    @PersistenceContext
    EntityManager entities;

    /** Stores a new ticket. */
    public void open(String title) {
        entities.persist(new Ticket(title));
    }

    /** Returns the titles of all tickets. */
    public List<String> titles() {
        return entities.createQuery("select t from Ticket t order by t.title", Ticket.class)
                .getResultStream()
                .map(Ticket::title)
                .toList();
    }
}
