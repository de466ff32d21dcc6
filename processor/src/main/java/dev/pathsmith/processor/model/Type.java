package dev.pathsmith.processor.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * What is known of a value at compile time.
 *
 * @param kind what each of its single values is
 * @param arity how many there are
 * @param names with a schema, the labels that a node may have, or the records that an edge may be;
 *     for an enum or another class, its name; otherwise empty
 */
public record Type(Kind kind, Arity arity, Set<String> names) {
  /** One truth value. */
  public static final Type BOOLEAN = of(Kind.BOOLEAN, Arity.ONE);

  /** One whole number. */
  public static final Type WHOLE = of(Kind.WHOLE, Arity.ONE);

  /** One node. */
  public static final Type NODE = of(Kind.NODE, Arity.ONE);

  /** One edge. */
  public static final Type EDGE = of(Kind.EDGE, Arity.ONE);

  /** Any values at all. */
  public static final Type UNKNOWN = of(Kind.ANY, Arity.MANY);

  /** The kinds of single value. */
  public enum Kind {
    NODE,
    EDGE,
    PATH,
    GRAPH,
    /** A number that fits a {@code long}. */
    WHOLE,
    /** Any number. */
    NUMBER,
    STRING,
    BOOLEAN,
    ENUM,
    /** An object of another known class. */
    OTHER,
    /** A value of any class, but no edge, path or graph. */
    ANY,
    /** No value at all: the kind of EMPTY. */
    NOTHING
  }

  /** How many single values, from the most exact to the least. */
  public enum Arity {
    ONE,
    /** One, or missing. */
    MAYBE,
    /** A set of any size. */
    MANY,
    /** The nodes or edges of a path, in order. */
    LIST,
    /** All that a counted variable took in one match. */
    GROUP
  }

  /** Keeps the names sorted, so that output never depends on hashing. */
  public Type {
    names = Collections.unmodifiableSet(new TreeSet<>(names));
  }

  /** A type without names. */
  public static Type of(Kind kind, Arity arity) {
    return new Type(kind, arity, Set.of());
  }

  /** The same kind, with another arity. */
  public Type with(Arity other) {
    return new Type(kind, other, names);
  }

  /** Whether it is of one of these kinds. */
  public boolean is(Kind... kinds) {
    return Arrays.asList(kinds).contains(kind);
  }

  /** Whether it is exactly one value of this kind. */
  public boolean isOne(Kind wanted) {
    return kind == wanted && arity == Arity.ONE;
  }

  /** Whether it is exactly one node or edge, held as an id. */
  public boolean isId() {
    return isOne(Kind.NODE) || isOne(Kind.EDGE);
  }

  /** Whether it never has several values. */
  public boolean isSingle() {
    return arity == Arity.ONE || arity == Arity.MAYBE;
  }

  /** Whether it is a group. */
  public boolean isGroup() {
    return arity == Arity.GROUP;
  }

  /** Whether it is known to be a number. */
  public boolean isNumber() {
    return is(Kind.WHOLE, Kind.NUMBER);
  }

  /** Whether it is an edge, a path or a graph, which no key or property can be. */
  public boolean isStructure() {
    return is(Kind.EDGE, Kind.PATH, Kind.GRAPH);
  }

  /** Its kind in words, for messages. */
  public String describe() {
    String noun =
        switch (kind) {
          case WHOLE -> "number";
          case ENUM, OTHER -> String.join(" or ", names).replaceAll("[^ ]*\\.", "");
          case ANY -> "value";
          case NOTHING -> "missing value";
          default -> kind.name().toLowerCase(Locale.ROOT);
        };
    if (arity == Arity.GROUP || arity == Arity.LIST) {
      return (isGroup() ? "a group of " : "a list of ") + noun + "s";
    }
    return (noun.matches("(?is)[aeio].*") ? "an " : "a ") + noun;
  }
}
