package example;

import jakarta.enterprise.context.ApplicationScoped;

/** The bean under test. */
@ApplicationScoped
public class Greeter {
    /** Returns a greeting for the given name. */
    public String greet(String name) {
        return "Hello, " + name;
    }
}
