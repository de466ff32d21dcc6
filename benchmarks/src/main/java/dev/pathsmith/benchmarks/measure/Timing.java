package dev.pathsmith.benchmarks.measure;

/** What one call costs: the median of the iterations' mean times, and the bytes it allocates. */
public record Timing(double nanos, double bytes) {}
