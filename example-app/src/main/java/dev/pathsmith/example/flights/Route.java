package dev.pathsmith.example.flights;

/** One airline's direct flight from one airport to another. */
public record Route(String airline, String from, String to) {}
