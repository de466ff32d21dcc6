package dev.pathsmith.contract;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Small graphs with what implementations get wrong: loops, parallel edges, keys and sets. */
final class Samples {
  private record Gate(String terminal, int number) {}

  private Samples() {}

  static Map<String, Graph> all() {
    Map<String, Graph> samples = new LinkedHashMap<>();
    samples.put("empty", MemoryGraph.builder().build());
    samples.put("flights", flights());
    samples.put("keys of many kinds", keys());
    samples.put("random", random());
    return samples;
  }

  private static Graph flights() {
    return MemoryGraph.builder()
        .node("Tor", List.of("City", "Hub"), Map.of("size", 3, "tags", List.of("lake", "tower")))
        .node("Bos", List.of("City"), Map.of("size", 0.7, "tags", "harbour"))
        .node("Alone")
        .edge("Tor", "flight", "Bos", Map.of("airline", "AC", "km", 700))
        .edge("Tor", "flight", "Bos", Map.of("airline", "AC", "km", 700))
        .edge("Bos", "flight", "NY", Map.of("airline", List.of("AC", "AA"), "km", 300))
        .edge("NY", "flight", "Tor", Map.of("airline", "AA", "km", 550))
        .edge("NY", "train", "Bos")
        .edge("NY", "train", "NY")
        .build();
  }

  private static Graph keys() {
    return MemoryGraph.builder()
        .edge(7, "train", "7")
        .edge("7", "train", "007")
        .edge(1L << 40, "train", 7)
        .edge(2.5, "train", new Gate("A", 1))
        .build();
  }

  private static Graph random() {
    Random random = new Random(1);
    MemoryGraph.Builder builder = MemoryGraph.builder();
    for (int i = 0; i < 80; i++) {
      builder.node("n" + random.nextInt(40), List.of("City"), Map.of("size", random.nextInt(5)));
      builder.edge(
          "n" + random.nextInt(50),
          random.nextInt(3) > 0 ? "flight" : "train",
          "n" + random.nextInt(50),
          Map.of("airline", "A" + random.nextInt(2), "km", random.nextInt(1000)));
    }
    return builder.build();
  }
}
