package dev.berth.runs.persistence;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a test that must fail, with a message that holds each of the texts in any letter case. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface FailsWith {
    String[] value();
}
