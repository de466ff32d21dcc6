package app;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import java.util.List;
import java.util.concurrent.Callable;

public final class Main implements Callable<Object> {
  @Override
  public Object call() throws java.io.IOException {
    Graph graph = MemoryGraph.builder().edge("a", "road", "b").build();
    Odd odd = new OddImpl(graph);
    return List.of(
        odd.reach("a"),
        odd.all("a", "b"),
        new GenericImpl<String>(graph).reach("a"),
        odd.größe(),
        odd.missingNames(graph),
        OddImpl.missingNames_(graph),
        odd.table("a", "b", "c", "d").get(0).x());
  }
}
