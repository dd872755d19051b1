package dev.berth.spi.internal.shared;

/** Marks a CDI extension of Berth's that only CDI without a server needs. The Weld adapter finds it as a service. */
public interface StandaloneCdiExtension {}
