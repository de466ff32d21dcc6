package dev.pathsmith.processor.oracle;

/**
 * What a query gives.
 *
 * @param exists whether its clauses leave any row
 * @param asList the rows of RETURN, their columns in the order of {@link Oracle#columns}
 * @param asSet the rows for a method that returns a {@code Set}
 * @param working the graph that has the labels and properties of what those rows hold
 * @param constructed the graph of CONSTRUCT
 * @param stored the stored graph after the updates
 */
public record Answer(
    boolean exists,
    Ranking asList,
    Ranking asSet,
    PlainGraph working,
    PlainGraph constructed,
    PlainGraph stored) {}
