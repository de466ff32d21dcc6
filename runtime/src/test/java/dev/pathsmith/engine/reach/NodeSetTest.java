package dev.pathsmith.engine.reach;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.QueryLimits;
import dev.pathsmith.engine.limit.Budget;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeSetTest {
  @Test
  void behavesAsASetThroughGrowthAndChangesOfForm() {
    Random random = new Random(2);
    NodeSet set = new NodeSet(new Budget("test", QueryLimits.none()), false);
    int limit = 1000;
    for (int round = 0; round < 400; round++) {
      limit += round % 40 == 39 ? 400_000 : 0;
      set.reset(limit);
      Set<Integer> expected = new LinkedHashSet<>();
      int[] nodes =
          random.ints(random.nextInt(round % 10 == 0 ? 3000 : 40), limit - 900, limit).toArray();
      set.addAll(nodes, 0, nodes.length / 2);
      IntStream.of(nodes).limit(nodes.length / 2).forEach(expected::add);
      IntStream.of(nodes).forEach(node -> assertThat(set.add(node)).isEqualTo(expected.add(node)));

      assertThat(IntStream.range(0, set.size()).map(set::get).boxed().toList())
          .isEqualTo(List.copyOf(expected));
      assertThat(IntStream.range(limit - 900, limit).filter(set::has).count())
          .isEqualTo(expected.size());
    }
  }
}
