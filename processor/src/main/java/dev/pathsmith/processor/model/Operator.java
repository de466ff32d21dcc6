package dev.pathsmith.processor.model;

/**
 * The operators of a {@link Term.Call}, and the functions that each back end writes in its own way.
 */
public enum Operator {
  OR("OR", 1),
  AND("AND", 2),
  NOT("NOT", 3),
  /** Also {@code IN}: some value on the left is some value on the right. */
  EQUAL("=", 4),
  LESS("<", 4),
  AT_MOST("<=", 4),
  GREATER(">", 4),
  AT_LEAST(">=", 4),
  ALL_IN("ALL IN", 4),
  STARTS_WITH("STARTS WITH", 4),
  ENDS_WITH("ENDS WITH", 4),
  CONTAINS("CONTAINS", 4),
  IS_EMPTY("IS EMPTY", 4),
  ADD("+", 5),
  SUBTRACT("-", 5),
  CONCAT("||", 5),
  MULTIPLY("*", 6),
  DIVIDE("/", 6),
  REMAINDER("%", 6),
  LIST("list"),
  KEY("key"),
  LABELS("labels"),
  LABEL("label"),
  LENGTH("length"),

  COST("cost"),
  NODES("nodes"),
  EDGES("edges"),
  /** Takes a condition, the value if it holds, and the value if not. */
  CASE("CASE"),
  COALESCE("coalesce"),
  SUBGRAPH("subgraph"),
  /** Takes a node, and the label as a literal. Like those below, only the compiler writes it. */
  HAS_LABEL("hasLabel"),
  /** The node that an edge starts at. */
  SOURCE("source"),
  /** The node that an edge ends at. */
  TARGET("target"),
  /** The end of an edge that is not the given node. */
  OTHER_END("otherEnd"),
  /** The node with a key, or missing. */
  EXISTING("existing"),
  /** The values that two terms share. */
  COMMON("common"),
  /** An edge that MERGE gave, or missing if it is new. */
  OLD_EDGE("oldEdge"),
  /** A sequence without its repeats. */
  DISTINCT("distinct"),
  /** The key of a {@code @NodeType} record that was passed in. */
  RECORD_KEY("recordKey"),
  /** The sum of each of some values times a total over paths, which may outgrow a {@code long}. */
  WEIGHED("weighed"),
  /** Such a total, which must now fit. */
  BOUNDED("bounded"),
  /** A {@code Duration} as an exact number of seconds, so that it is added up as numbers are. */
  SECONDS("seconds"),
  /** So many seconds as a {@code Duration} again. */
  DURATION("duration"),
  /**
   * Takes a first sort key and the sort's variable: whether a row with it may be among the top
   * ones.
   */
  AMONG_TOP("amongTop");

  static final int TIGHTEST = 7;

  private final String spelling;
  private final int precedence;

  Operator(String spelling, int precedence) {
    this.spelling = spelling;
    this.precedence = precedence;
  }

  Operator(String function) {
    this(function, TIGHTEST);
  }

  /** How a query writes it. */
  public String spelling() {
    return spelling;
  }

  /** Whether it is one of the four that order values. */
  public boolean isOrdering() {
    return this == LESS || this == AT_MOST || this == GREATER || this == AT_LEAST;
  }

  /** For a comparison, the one that means the same with its sides swapped. */
  public Operator mirrored() {
    return this == LESS
        ? GREATER
        : this == GREATER ? LESS : this == AT_MOST ? AT_LEAST : this == AT_LEAST ? AT_MOST : this;
  }

  /** Whether it is one of the five of arithmetic. */
  public boolean isArithmetic() {
    return this == ADD || this == SUBTRACT || precedence == MULTIPLY.precedence;
  }

  int precedence() {
    return precedence;
  }
}
