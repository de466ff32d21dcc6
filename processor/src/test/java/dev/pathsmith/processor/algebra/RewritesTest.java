package dev.pathsmith.processor.algebra;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.pathsmith.processor.testing.Stages;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What each rewrite makes of a query, and what it must leave alone. */
class RewritesTest {
  /** A rewrite, or with ! one that must not apply, and a query; on the next line, its stages. */
  private static final String TABLE =
      """
      MergeMatches # MATCH (x)-[:a]->(y) MATCH (y)-[:b]->(z) RETURN z
        match x -[a]-> y, y -[b]-> z; output z
      MergeMatches # MATCH (x:A) OPTIONAL MATCH (x)-[:a]->(y) MATCH (x)-[:b]->(z) RETURN [y, z] AS c
        match x -[b]-> z, x:A; outer join; match x -[a]-> y; project c = [y, z]; output c
      !MergeMatches # MATCH (x:A) OPTIONAL MATCH (x)-[:a]->(y) MATCH (y)-[:b]->(z) RETURN z
        match x:A; outer join; match x -[a]-> y; match y -[b]-> z, y = y; output z
      PushConditions # MATCH (x)-[:a]->(y) WITH x, count(*) AS n WHERE x:A AND n > 1 RETURN x
        match x -[a]-> y, x:A; aggregate count(*) by x; match count(*) > 1; output x
      !PushConditions # MATCH (x) WITH x ORDER BY x LIMIT 3 WHERE x:A RETURN x
        match x; sort x; page limit 3; match x:A; output x
      DropUnreadColumns # MATCH (x) WITH x, x.v AS v RETURN x
        match x; output x
      OptionalToCount # MATCH (x:A) OPTIONAL MATCH (x)-[:a]->(y) RETURN count(*)
        match x:A, { x -[a]-> y } [0..]; repeat CASE WHEN matches = 0 THEN 1 ELSE matches END; aggregate count(*); output count(*)
      OptionalToCount # MATCH (x:A) OPTIONAL MATCH (x)-[:a]->(y) RETURN DISTINCT x
        match x:A; distinct x; output x
      !OptionalToCount # MATCH (x:A) OPTIONAL MATCH (x)-[:a]->(y) RETURN x
        match x:A; outer join; match x -[a]-> y; output x
      AggregateBranches # MATCH (y)<-[:a]-(x)-[:b]->(z) WITH y, sum(z.v) AS s RETURN s
        match x -[a]-> y, x -[b]-> z; aggregate sum(COLLECT { ... }) by y; output s
      !AggregateBranches # MATCH (y)<-[:a]-(x)-[:b]->(z) WITH y, avg(z.v) AS s RETURN s
        match x -[a]-> y, x -[b]-> z; aggregate avg(z.v) by y; output s
      FoldPaths # MATCH (x = 1)-[p = ALL ACYCLIC a+]->(y) WITH y, sum(product(w ALONG p)) AS n RETURN [y, n] AS c
        match x = 1; fold x -[p = a+]-> y from x, for each row; project sum(product(w ALONG p)); project c = [y, sum(product(w ALONG p))]; output c
      FoldPaths # MATCH (x:A)-[p = ALL TRAIL a+]->(y) RETURN count(*)
        match x:A; fold x -[p = a+]-> y from x, to each end; aggregate sum(paths); output count(*)
      FoldPaths # MATCH (x)-[p = ALL ACYCLIC a*]->(y) LET n = length(p) WITH x, max(n) AS m RETURN [x, m] AS c
        match x; fold x -[p = a*]-> y from x, from each start; project max(n) = max(length(p)); project c = [x, max(n)]; output c
      FoldPaths # MATCH (z:A)-[:b]->(x)-[p = ALL a{1,3}]->(y) WITH z, count(*) AS n RETURN [z, n] AS c
        match z -[b]-> x, z:A; fold x -[p = a{1,3}]-> y from x, from each row; aggregate sum(paths) by z; project c = [z, count(*)]; output c
      FoldPaths # MATCH (x)-[p = ALL a{1,3}]->(y) RETURN max(y.n - size(nodes(p)))
        match x; fold x -[p = a{1,3}]-> y from x, to each end; aggregate max(y.n - (min(length(p)) + 1)); output max(y.n - size(nodes(p)))
      FoldOptionalPaths # MATCH (x:A) OPTIONAL MATCH (x)-[p = ALL a{1,3}]->(y) RETURN count(*)
        match x:A; outer join; match; fold x -[p = a{1,3}]-> y from x, for each row; aggregate sum(coalesce(paths, 1)); output count(*)
      !FoldOptionalPaths # MATCH (x:A) OPTIONAL MATCH (x)-[p = ALL a{1,3}]->(y) RETURN max(coalesce(length(p), 0))
        match x:A; outer join; match x -[p = a{1,3}]-> y; aggregate max(coalesce(length(p), 0)); output max(coalesce(length(p), 0))
      !FoldPaths # MATCH (x)-[p = ALL a{1,3}]->(y) RETURN avg(length(p))
        match x -[p = a{1,3}]-> y; aggregate avg(length(p)); output avg(length(p))
      ProjectLate # MATCH (x:A) RETURN x.name ORDER BY x.v LIMIT 3
        match x:A; sort x.v; page limit 3; project name = x.name; output name
      SubqueryToBox # MATCH (x:A) WHERE NOT EXISTS { (x)-[:a]->(y) } RETURN x
        match x:A, { x -[a]-> y } [0]; output x
      !SubqueryToBox # MATCH (x) WHERE x:A OR EXISTS { (x)-[:a]->(y) } RETURN x
        match x:A OR EXISTS { ... }; output x
      DropUnreadResults # MATCH (x:A)-[:a]->(y [0..]) RETURN x
        match x:A; output x
      DropUnreadResults # MATCH (x)-[e:a]->(y) RETURN DISTINCT y
        match x -[a]-> y; distinct y; output y
      !DropUnreadResults # MATCH (x)-[e:a]->(y) RETURN y
        match x -[e:a]-> y; output y
      DropImplied # MATCH (x)-[:a]->(y), (x)-[:a|b]-() RETURN y
        match x -[a]-> y; output y
      DropImplied # MATCH (x:A)-[a*]->() RETURN x
        match x:A; output x
      !DropImplied # MATCH (x)-[:a]->(y), (x)-[:a]->(z) RETURN y
        match x -[a]-> y, x -[a]-> z; output y
      CompareNodes # MATCH (x = 1)-[:a]->(y) WHERE y <> 1 RETURN y
        match x -[a]-> y, x <> y, x = 1; output y
      PushConstants # MATCH (x)-[a(t = ?u)+]->(y) WHERE u = 'k' RETURN y
        match x -[a(t = ?u)+]-> y, u in 'k'; output y
      !PushConstants # MATCH (x)-[a(t = ?u)*]->(y) WHERE u = 'k' RETURN y
        match x -[a(t = ?u)*]-> y, u = 'k'; output y
      BridgeBoxes # MATCH (x:A), (y), { (x)-[:a]->(m)-[:b]->(y) } [2..] RETURN y
        match m -[b]-> y, x -[a]-> m, x:A, { m -[b]-> y, x -[a]-> m } [2..]; output y
      !BridgeBoxes # MATCH (x), (y), { (x)-[:a]->(y) UNION (x)-[:b]->(y) } [1..] RETURN y
        match { x -[a]-> y UNION x -[b]-> y } [1..]; output y
      CanonicalOrder # MATCH (z)-[:c|b]-(y)<-[:a]-(x) WHERE z <> x RETURN y
        match x -[a]-> y, y -[(b|c)]- z, x <> z; output y
      """;

  static Stream<Arguments> table() {
    return Stream.of(TABLE.strip().split("\n(?! )", -1))
        .map(row -> Arguments.of((Object[]) row.split(" # |\n +", 3)));
  }

  @ParameterizedTest
  @MethodSource("table")
  void rewrites(String rewrite, String query, String expected) {
    Algebra algebra = Algebra.of(Stages.check(query), Algebra.Rows.IDS);
    assertThat(
            AlgebraText.of(algebra.parts().get(0)).stream()
                .map(String::strip)
                .collect(joining("; ")))
        .isEqualTo(expected);
    assertThat(algebra.rewrites().contains(rewrite.replace("!", "")))
        .isEqualTo(!rewrite.startsWith("!"));
  }

  @Test
  void everyRewriteIsInTheTable() {
    assertThat(table().map(row -> row.get()[0]).toList())
        .containsAtLeastElementsIn(Rewrites.names());
  }
}
