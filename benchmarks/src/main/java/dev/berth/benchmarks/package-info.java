/** Runs one workload on Berth and on Arquillian in turn. Not for users. */
@NullMarked
package dev.berth.benchmarks;

import org.jspecify.annotations.NullMarked;
