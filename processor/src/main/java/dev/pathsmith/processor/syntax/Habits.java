package dev.pathsmith.processor.syntax;

import dev.pathsmith.processor.diagnostic.Suggestions;
import java.util.List;

/** Recognises what users of Cypher, SPARQL and SQL write, where the parser cannot go on. */
final class Habits {
  private static final List<String> KEYWORDS =
      List.of(
          "MATCH",
          "WHERE",
          "RETURN",
          "LET",
          "FILTER",
          "UNWIND",
          "BUILD",
          "JOIN",
          "UNION",
          "CONSTRUCT",
          "INSERT",
          "MERGE",
          "SET",
          "REMOVE",
          "DELETE",
          "DETACH",
          "ORDER",
          "OFFSET",
          "LIMIT",
          "AND");

  static final String EXISTS =
      "count a box among the MATCH's patterns: { (x)-[:a]->() } [1..] must exist, [0] must not";
  static final String SHORTEST = "name the path inside its link: (a)-[p = SHORTEST knows+]->(b)";

  private Habits() {}

  /** Advice for the token that was not expected, or an empty string. */
  static String help(Tokens tokens) {
    Token token = tokens.peek();
    if (token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.SYMBOL) {
      return "";
    }
    String next = tokens.peek(1).isName() ? tokens.peek(1).text() : "name";
    return switch (token.upper()) {
      case "OPTIONAL" -> "a count that allows none is optional: MATCH (x)-[:a]->(y [0..])";
      case "WITH" -> "use LET to add a column and FILTER to keep rows: LET n = count(y BY x)";
      case "CREATE" -> "write INSERT to change the stored graph, or CONSTRUCT to return a new one";
      case "SELECT", "ASK" -> "start with the pattern: MATCH (x)-[knows+]->(y) RETURN x, y";
      case "PREFIX" -> "labels are plain names; put one with a colon between backticks";
      case "GROUP" -> "RETURN groups by its columns that have no aggregate";
      case "HAVING" -> "filter on an aggregate before RETURN: FILTER count(y BY x) > 1";
      case "WHERE" -> "WHERE follows a MATCH's last pattern, once; elsewhere write FILTER";
      case "BIND" -> "write LET name = expression";
      case "VALUES" -> "write UNWIND [a, b] AS name";
      case "CALL" -> "write a subquery as JOIN { ... }, or as a counted box { ... } [1..]";
      case "MINUS", "EXISTS", "NOT" -> EXISTS;
      case "SHORTESTPATH", "ALLSHORTESTPATHS" -> SHORTEST;
      case "ON" -> "there is no ON CREATE or ON MATCH; use SET with coalesce(x.p, ...)";
      case "LIKE", "=~" -> "use STARTS WITH, ENDS WITH or CONTAINS";
      case "BETWEEN" -> "write a >= low AND a <= high";
      case "==" -> "equality is a single =";
      case "&&", "&" -> "write AND";
      case "!" -> "write NOT";
      case "?" -> "a variable takes a ? only inside a path expression; write " + next;
      case ":" ->
          "write $" + next + " for a parameter; a label goes in a pattern: (x:" + next + ")";
      default ->
          token.kind() == Token.Kind.WORD && token.text().length() > 2
              ? Suggestions.closest(token.text(), KEYWORDS)
                  .filter(keyword -> !token.is(keyword))
                  .map(keyword -> "did you mean " + keyword + "?")
                  .orElse("")
              : "";
    };
  }
}
