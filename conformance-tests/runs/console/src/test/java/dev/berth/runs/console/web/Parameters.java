package dev.berth.runs.console.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.console.RunParameter;
import dev.berth.console.RunParameters;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class Parameters {
    @Test
    void reachMethods(@RunParameter("count") int count, @RunParameter(value = "name", orElse = "nobody") String name) {
        assertEquals(RunParameters.get("count"), Optional.of(String.valueOf(count)));
        System.out.print(name + " has " + count);
    }
}
