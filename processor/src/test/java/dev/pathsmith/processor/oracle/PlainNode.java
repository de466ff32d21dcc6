package dev.pathsmith.processor.oracle;

/** A node, known by its key. Its labels and properties are in a {@link PlainGraph}. */
public record PlainNode(Object key) {}
