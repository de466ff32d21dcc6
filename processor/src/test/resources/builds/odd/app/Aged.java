package app;

@Deprecated(forRemoval = true)
public enum Aged {
  @Deprecated(forRemoval = true)
  A
}
