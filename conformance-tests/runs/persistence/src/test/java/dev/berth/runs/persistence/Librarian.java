package dev.berth.runs.persistence;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.lang.reflect.Method;

/** Uses the persistence unit of its EJB module, which a web module cannot name, on a test's behalf. */
@Stateless
public class Librarian {
    @PersistenceContext
    EntityManager entities;

    public Object call(Method method, Object[] arguments) throws ReflectiveOperationException {
        return method.invoke(entities, arguments);
    }
}
