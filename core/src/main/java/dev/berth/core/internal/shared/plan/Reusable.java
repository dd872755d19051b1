package dev.berth.core.internal.shared.plan;

/** A container whose server may go on to other runs. */
public interface Reusable {
    /** Says that a test begins to change the server, or has undone its change. A run that ends in between takes the server with it. */
    void setChanged(boolean isChanged);
}
