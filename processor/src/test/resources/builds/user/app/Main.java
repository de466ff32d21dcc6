package app;

import dev.pathsmith.Graph;
import java.util.List;
import java.util.concurrent.Callable;

public final class Main implements Callable<Object> {
  public Main() {}

  @Override
  public Object call() {
    Graph graph =
        TownsSchema.loader()
            .edge(new Towns.Town("a", 1), new Towns.Road(7), new Towns.Town("b", 2))
            .build();
    Towns towns = new TownsImpl(graph);
    return List.of(towns.reach("a"), towns.legs("a"), TownsSchema.check(graph));
  }
}
