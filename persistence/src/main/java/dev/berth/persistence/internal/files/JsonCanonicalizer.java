package dev.berth.persistence.internal.files;

/** Compares JSON. */
public interface JsonCanonicalizer {
    /** Returns the same text for all spellings of one value. */
    String canonical(String json);
}
