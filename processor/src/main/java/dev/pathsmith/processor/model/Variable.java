package dev.pathsmith.processor.model;

/** A variable of a query. Two are equal only if they are the same object. */
public final class Variable {
  private final String name;
  private final Type type;
  private final boolean named;

  private Variable(String name, Type type, boolean named) {
    this.name = name;
    this.type = type;
    this.named = named;
  }

  /** One that the query names, and whose values therefore tell matches apart. */
  public static Variable named(String name, Type type) {
    return new Variable(name, type, true);
  }

  /** One that the compiler adds; the hint is for generated code and plans. */
  public static Variable hidden(String hint, Type type) {
    return new Variable(hint, type, false);
  }

  /** Its name, or its hint. */
  public String name() {
    return name;
  }

  /** Its type. */
  public Type type() {
    return type;
  }

  /** Whether the query names it. */
  public boolean isNamed() {
    return named;
  }

  /** A term that reads it. */
  public Term.Ref ref() {
    return new Term.Ref(this, type);
  }

  @Override
  public String toString() {
    return name;
  }
}
