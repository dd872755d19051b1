package dev.berth.migration.internal.classes;

/** Says why a class would mean something else as a {@code @BerthTest}. */
final class CannotMove extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotMove(String reason) {
        super(reason, null, false, false);
    }
}
