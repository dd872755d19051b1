package dev.berth.runs.bridge;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;

@Dependent
class Needy {
    @Inject
    Runnable missing;
}
