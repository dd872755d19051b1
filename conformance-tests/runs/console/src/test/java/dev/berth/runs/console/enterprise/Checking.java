package dev.berth.runs.console.enterprise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.berth.console.RunParameter;
import jakarta.ejb.EJB;
import jakarta.transaction.UserTransaction;
import javax.naming.InitialContext;
import org.junit.jupiter.api.Test;

class Checking {
    @EJB
    Memos memos;

    @Test
    void counts(@RunParameter("memos") long expected) {
        assertEquals(expected, memos.count("%"));
    }

    @Test
    void writesWhatTheDatabaseRefuses() {
        memos.add("far too long for its column");
    }

    @Test
    void readsAfterABeanHasFailed() {
        assertThrows(jakarta.ejb.EJBException.class, memos::fail);
        assertEquals(0, memos.count("none"));
    }

    @Test
    void writesAndFails() {
        memos.add("failed");
        throw new AssertionError("on purpose");
    }

    @Test
    void endsItsTransaction() throws Exception {
        InitialContext.<UserTransaction>doLookup("java:comp/UserTransaction").rollback();
    }
}
