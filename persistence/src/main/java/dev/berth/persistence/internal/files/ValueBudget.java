package dev.berth.persistence.internal.files;

/** Stops a small file that stands for more values than memory holds. One that spells its values out never runs dry. */
public final class ValueBudget {
    private static final int IMPLIED_VALUES = 1_000_000;

    private long left;

    public ValueBudget(String text) {
        left = (long) text.length() + IMPLIED_VALUES;
    }

    public void spend(int values, FilePosition place) {
        left -= values;
        if (left < 0) {
            throw place.wrong("its aliases, entities, defaults or short rows stand for more than the limit of a million"
                    + " values. Write them out, or split it into several files");
        }
    }
}
