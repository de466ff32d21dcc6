package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pathsmith.processor.language.compare.Agreement;
import dev.pathsmith.processor.language.compare.Coverage;
import dev.pathsmith.processor.language.draw.Graphs;
import dev.pathsmith.processor.language.draw.Queries;
import java.util.List;
import java.util.Random;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/**
 * Patterns under many of their orders, against the oracle, on graphs with hubs and skewed labels.
 */
@PropertyDefaults(
    tries = 1,
    shrinking = ShrinkingMode.OFF,
    afterFailure = AfterFailureMode.RANDOM_SEED)
class PlannerPropertiesTest {
  /** What the draws reach too seldom to rely on. */
  private static final String RARE =
      """
      MATCH (x)-[:a]->(y), (x)-[:b]->(q), (y)-[e:_]-(r) RETURN q, sum(e.w) AS c
      MATCH (x)-[:a]->(y), (x)-[:b]->(q) RETURN y.v AS c, sum(q.v) AS c2, sum(y.v) AS c3, count(*) AS n
      MATCH (x)-[:a]->(y)-[:a]->(q)-[:b]->(r) WHERE x <> q AND y <> r RETURN count(*) AS n
      MATCH (x)-[:a]-(y)-[:a]-(q), (x)-[:a [0]]-(q) WHERE x <> q RETURN x, count(*) AS n
      MATCH (x)-[:_ {t: $c}]->()-[a(t = ?u)]->() RETURN x, count(*) AS n
      MATCH (x:B), (y), { (x)-[:a]->(h)-[:b]->(y) } [2..] RETURN x, y, h
      MATCH (x)-[:a]->(y)-[:b]->(q)<-[:a]-(r)-[:b]-(h)<-[:a]-(x) WHERE x <> r RETURN count(*) AS n
      MATCH (x)-[:a]->(y)-[:b]->(q), (x)-[:b]->(r)-[:a]->(q) RETURN x, count(*) AS n
      MATCH (x)-[a+]->(y) RETURN count(*) AS n
      MATCH (x:A)-[b+]->(y) RETURN x, count(*) AS n
      MATCH ($s)-[a+]->(y) RETURN y
      MATCH ($s)-[a*]->(y:A) RETURN y
      MATCH (x)-[:_]->(y) RETURN y.v AS c, count(*) AS n ORDER BY n DESC, c LIMIT 2
      MATCH (x)-[e:_]->(y) RETURN e.w AS c, x, count(*) AS n ORDER BY n, c DESC, x LIMIT 3
      MATCH (y)<-[:c]-(x)-[:c]->(q) WHERE y <> q RETURN x, count(*) AS n
      MATCH (x)-[:_]->(y:A), (x)-[:_]->(q) RETURN y, count(*) AS n ORDER BY n DESC, y LIMIT 2
      MATCH ($s)-[a*/b]->($t), ($t)-[:_]->(y) RETURN y
      MATCH (x:B)-[(a|^b)*/b?]->(y:A:B) RETURN count(*) AS n
      MATCH (x:B)-[p = ALL a{1,3}]->(y) RETURN y, count(*) AS n
      MATCH (x)-[p = ALL b{0,2}]->(y) RETURN x, max(length(p)) AS n
      MATCH (x) OPTIONAL MATCH (x)-[p = ALL b{1,2}]->(y) RETURN x, count(p) AS n
      MATCH (q:B)-[:a]->(x)-[p = ALL b{0,2}]->(y) RETURN q, count(*) AS n
      MATCH ($s)-[a(t = ?u)+]->(y) WHERE u = $c RETURN y
      MATCH (x)-[(a(t = ?u)|b)]->(y) WHERE x IN $keys RETURN y, u
      MATCH (x {v: $k})-[:a]->(y) WHERE 6 / y.v > 2 RETURN count(*) AS n
      MATCH (x:A)-[:a]->(y) RETURN x, y, x.v AS c ORDER BY c DESC LIMIT 2
      MATCH (x)-[:a]->(y) WITH x, count(*) AS n, max(y.v) AS o WITH x, n, o + 1 AS o2 WHERE x:A RETURN x, n
      MATCH (x) WITH x ORDER BY x OFFSET 1 LIMIT 2 WHERE x.v = $k RETURN x
      MATCH (x) WHERE EXISTS { MATCH (x)-[:a]->(y) WITH y ORDER BY y LIMIT 1 WHERE y:A } RETURN x
      MATCH (x) OPTIONAL MATCH (x)-[:b]->(y) RETURN x, count(*) AS n
      MATCH (x)-[:a]->(y) OPTIONAL MATCH (y)-[:b]->(q) RETURN q, COLLECT { MATCH (y)-[e:a]->(r) RETURN e.w ORDER BY w LIMIT 2 } AS z
      MATCH (x) WHERE NOT EXISTS { (x)-[:b]->() } RETURN x, COUNT { MATCH (x)-[:a]->(y) WITH DISTINCT y.v AS o WITH o, count(*) AS o2 } AS n
      JOIN { MATCH (x)-[:a]->(h [0..]) UNION MATCH (x)-[:b]->(h [0..]) } LET o = count(* BY x.v) RETURN x, h, o
      MATCH (x:B) BUILD (x)-[:c]->('hub') MATCH (y)-[c]->('hub') RETURN y UNION ALL MATCH (y)-[c]->() RETURN y
      """;

  @Property(seed = "41")
  void theQueriesReachEveryRewriteAndEveryChoice(@ForAll Random random) {
    Coverage coverage = new Coverage();
    skewed(random, coverage).checkJoins(16, 6);
    skewed(random, coverage).check(dice -> RARE.lines().toList());
    skewed(random, coverage)
        .check(dice -> List.of("MATCH (x)-[:_]->(y) MERGE (x)-[e:a]->(y) RETURN e"));

    assertThat(coverage.unreached()).isEmpty();
    // Some ways lie behind many other choices; the slow test below takes them all.
    assertWithMessage("%s", coverage).that(coverage.shareOfWaysChosen()).isAtLeast(0.8);
  }

  @Property(seed = "42")
  void joinsWithASchema(@ForAll Random random) {
    skewed(random, new Coverage()).typed().checkJoins(6, 4);
  }

  @Property(seed = "43")
  void joinsThatThreadsShare(@ForAll Random random) {
    Agreement.on(random, 2, Graphs::skewed)
        .covering(new Coverage(), 6)
        .andAmongOrders(200)
        .checkJoins(6, 3);
  }

  @Tag("slow")
  @Property(seed = "46")
  void enoughDistortionsTakeEveryWay(@ForAll Random random) {
    Coverage coverage = new Coverage();
    Agreement.on(random, 8, Graphs::skewed).covering(coverage, 120).checkJoins(16, 6);
    Agreement.on(random, 8, Graphs::skewed)
        .covering(coverage, 400)
        .check(dice -> RARE.lines().toList());
    assertThat(coverage.waysNotChosen()).isEmpty();
  }

  @Tag("slow")
  @Property(seed = "44", tries = 3)
  void moreJoins(@ForAll Random random) {
    skewed(random, new Coverage()).checkJoins(25, 6);
    skewed(random, new Coverage()).typed().checkJoins(10, 5);
    skewed(random, new Coverage()).andAmongOrders(200).checkJoins(15, 4);
  }

  @Tag("slow")
  @Property(seed = "45", tries = 3)
  void moreStages(@ForAll Random random) {
    skewed(random, new Coverage()).check(25, dice -> new Queries(dice).staged());
  }

  private static Agreement skewed(Random random, Coverage coverage) {
    return Agreement.on(random, 6, Graphs::skewed).covering(coverage, 8);
  }
}
