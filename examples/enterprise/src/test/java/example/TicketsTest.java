package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@BerthTest
class TicketsTest {
    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class)
                .addClasses(Ticket.class, Tickets.class, TicketController.class)
                .addAsResource("META-INF/persistence.xml");
    }

    @Inject
    TicketController controller;

    @EJB
    Tickets tickets;

    @PersistenceContext
    EntityManager entities;

    @Resource
    UserTransaction transaction;

    @AfterEach
    void deleteTickets() throws Exception {
        transaction.begin();
        entities.createQuery("delete from Ticket").executeUpdate();
        transaction.commit();
    }

    @Test
    void storesASubmittedTicket() {
        assertEquals("Thank you", controller.submit(" Printer on fire "));
        assertEquals(List.of("Printer on fire"), tickets.titles());
    }

    @Test
    void refusesATicketWithoutATitle() {
        assertEquals("A ticket needs a title", controller.submit(" "));
        assertEquals(List.of(), tickets.titles());
    }
}
