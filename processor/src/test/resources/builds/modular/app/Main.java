package app;

import java.util.concurrent.Callable;

public final class Main implements Callable<Object> {
  public Main() {}

  @Override
  public Object call() {
    return new TownsImpl(TownsSchema.loader().node(new Town("a")).build()).all();
  }
}
