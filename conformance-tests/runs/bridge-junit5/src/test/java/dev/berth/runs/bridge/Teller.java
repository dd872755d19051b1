package dev.berth.runs.bridge;

import jakarta.ejb.Stateless;

@Stateless
public class Teller {
    public String tell() {
        return "told";
    }
}
