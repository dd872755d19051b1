package dev.berth.runs.console.enterprise;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

/** An entity whose text must be short. */
@Entity
public class Memo {
    @Id
    @GeneratedValue
    Long id;

    @jakarta.persistence.Column(length = 10)
    String words;

    static Memo of(String words) {
        Memo memo = new Memo();
        memo.words = words;
        return memo;
    }
}
