package example;

import jakarta.ejb.EJB;
import jakarta.enterprise.context.RequestScoped;

/** Takes what a form submits. */
@RequestScoped
public class TicketController {
    @EJB
    Tickets tickets;

    /** Returns the message to show. */
    public String submit(String title) {
        if (title.isBlank()) {
            return "A ticket needs a title";
        }
        tickets.open(title.strip());
        return "Thank you";
    }
}
