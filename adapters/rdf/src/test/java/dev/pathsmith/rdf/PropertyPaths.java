package dev.pathsmith.rdf;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;

/** The queries of the W3C's SPARQL 1.1 property-path tests, in Pathsmith's language. */
@GraphRepository
interface PropertyPaths {
  record Pair(String s, String o) {}

  @Query("MATCH ($from)-[p1/p2/p3]->(x) RETURN x")
  List<String> sequence(String from);

  @Query("MATCH ($from)-[(p1/p2/p3)*]->(x) RETURN x")
  List<String> repeatedSequence(String from);

  @Query("MATCH ($from)-[p1/p2/p3/p4]->(x) RETURN x")
  List<String> longSequence(String from);

  @Query("MATCH ($from)-[p1/p2]->(x) RETURN x")
  List<String> twoSteps(String from);

  @Query("MATCH ($from)-[(p1/p2)+]->(x) RETURN x")
  List<String> repeatedTwoSteps(String from);

  @Query("MATCH ($from)-[^p]->($to)")
  boolean inverse(String from, String to);

  @Query("MATCH ($from)-[^(p1/p2)]->(x) RETURN x")
  List<String> inverseSequence(String from);

  @Query("MATCH ($from)-[!(p1|p2)]->(x) RETURN x")
  List<String> negated(String from);

  @Query("MATCH (s)-[knows*]->(o) RETURN s, o")
  List<Pair> knows();

  @Query("MATCH ($from)-[p+]->(x) RETURN x")
  List<String> plus(String from);

  @Query("MATCH ($from)-[(p/p)?]->(x) RETURN x")
  List<String> optionalTwoSteps(String from);

  @Query("MATCH ($from)-[p1|p2/p3|p4]->(x) RETURN x")
  List<String> precedence1(String from);

  @Query("MATCH ($from)-[(p1|p2)/(p3|p4)]->(x) RETURN x")
  List<String> precedence2(String from);

  @Query("MATCH ($from)-[p0|^p1/p2|p3]->(x) RETURN x")
  List<String> precedence3(String from);

  @Query("MATCH ($from)-[(p0|^p1)/p2|p3]->(x) RETURN x")
  List<String> precedence4(String from);

  @Query("MATCH (s)-[p1*]->(t) RETURN t")
  List<String> starEnds();

  @Query("MATCH ($from)-[p*]->($to)")
  boolean reaches(String from, String to);

  @Query("MATCH ($from)-[((P)*)*]->(x) RETURN x")
  List<String> nestedStar(String from);

  @Query("MATCH ($from)-[p?]->($from)")
  boolean optionalLoop(String from);

  @Query("MATCH (s)-[^!pr]->(o) RETURN s, o")
  List<Pair> negatedInverse();

  @Query("MATCH (s)-[!pd|^!pr]->(o) RETURN s, o")
  List<Pair> negatedBothWays();

  @Query("MATCH (s)-[!`rdf:type`]->(o) RETURN s, o")
  List<Pair> notType();

  @Query("MATCH (s)-[^!`rdf:type`]->(o) RETURN s, o")
  List<Pair> notTypeInverse();

  @Query("MATCH ($from)-[p*]->(x) RETURN x")
  List<String> starFrom(String from);

  @Query("MATCH (x)-[p*]->($to) RETURN x")
  List<String> starTo(String to);

  @Query("MATCH ($from)-[p?]->(x) RETURN x")
  List<String> optionalFrom(String from);

  @Query("MATCH (x)-[p?]->($to) RETURN x")
  List<String> optionalTo(String to);
}
