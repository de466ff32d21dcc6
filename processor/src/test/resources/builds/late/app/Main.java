package app;

import dev.pathsmith.Graph;
import java.util.List;
import java.util.concurrent.Callable;

public final class Main implements Callable<Object> {
  public Main() {}

  @Override
  public Object call() {
    Graph graph = TownsSchema.loader().edge(new Town("a"), new Towns.Road(), new Town("b")).build();
    Towns towns = new TownsImpl(graph);
    return List.of(
        towns.reach("a"),
        towns.size(),
        new ConstantsImpl(graph).reach("a"),
        List.of(new CodesImpl(graph).all().get(0).code()));
  }
}
