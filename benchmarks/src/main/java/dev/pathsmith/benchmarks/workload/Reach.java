package dev.pathsmith.benchmarks.workload;

/** A row of the questions about one airline. */
public record Reach(String airport, String airline) {}
