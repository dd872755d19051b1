package dev.berth.runs.console.enterprise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each of these tests passes and writes memos, with each kind of injection and each generation of JUnit. */
public class Writing {
    @EJB
    Memos memos;

    @PersistenceContext
    EntityManager entities;

    @Resource
    UserTransaction transaction;

    @Test
    void throughABean() {
        memos.add("bean");
        assertEquals(1, memos.count("bean"));
    }

    @Test
    void inItsOwnTransaction() throws Exception {
        transaction.begin();
        entities.persist(Memo.of("undone"));
        transaction.rollback();
        transaction.begin();
        entities.persist(Memo.of("own"));
        transaction.commit();

        assertEquals(List.of(0L, 1L), List.of(memos.count("undone"), memos.count("own")));
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void onAnotherThread() {
        memos.add("thread");
        assertEquals(1, memos.count("thread"));
    }

    /** Writes while its instance is made, and when its request ends. */
    static class EarlyAndLate {
        @Inject
        Audit audit;

        @Inject
        void prepare(Memos memos) {
            memos.add("early");
        }

        @Test
        void notes() {
            assertTrue(audit.isOpen());
        }
    }

    /** Its fixture runs on the thread of its time limit. */
    public static class Ruled {
        @EJB
        Memos memos;

        @org.junit.Rule(order = 1)
        public final org.junit.rules.TestRule limit = org.junit.rules.Timeout.seconds(30);

        @org.junit.Rule(order = 2)
        public final org.junit.rules.TestRule fixture = new org.junit.rules.ExternalResource() {
            @Override
            protected void before() {
                memos.add("rule");
            }
        };

        @org.junit.Test
        public void seesItsFixture() {
            assertEquals(1, memos.count("rule"));
        }
    }

    /** Its time limit moves it away from the thread of its set-up. */
    public static class Four {
        @EJB
        Memos memos;

        @PersistenceContext
        EntityManager entities;

        @org.junit.Before
        public void write() {
            memos.add("four");
        }

        @org.junit.Test(timeout = 30_000)
        public void seesItsSetUp() {
            assertEquals(1, memos.count("four"));
            assertTrue(entities.isOpen());
        }
    }

    /** Writes in its set-up. */
    public static class Three extends junit.framework.TestCase {
        @EJB
        Memos memos;

        @PersistenceContext
        EntityManager entities;

        @Resource
        DataSource source;

        @Override
        protected void setUp() {
            memos.add("three");
        }

        public void testSeesItsSetUp() {
            assertNotNull(source);
            assertEquals(
                    1L,
                    entities.createQuery("select count(m) from Memo m where m.words = 'three'")
                            .getSingleResult());
        }
    }
}
