package dev.pathsmith.processor.oracle;

/**
 * What a query gives.
 *
 * @param exists whether its clauses leave any row
 * @param ranking the rows of RETURN, their columns in the order of {@link Oracle#columns}
 * @param working the graph that has the labels and properties of what those rows hold
 * @param constructed the graph of CONSTRUCT
 * @param stored the stored graph after the updates
 */
public record Answer(
    boolean exists,
    Ranking ranking,
    PlainGraph working,
    PlainGraph constructed,
    PlainGraph stored) {}
