package dev.pathsmith.processor.model;

import dev.pathsmith.processor.repository.JavaType;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value at compile time.
 *
 * @param kind what each of its single values is
 * @param arity how many there are
 * @param names with a schema, the labels that a node may have, or the records that an edge may be;
 *     for an enum or another class, its name; otherwise empty
 * @param java the class of a record or an enum constant, if that is known
 * @param columns the columns of a row of COLLECT; for values that it gathered, the one that gave
 *     them
 */
public record Type(
    Kind kind, Arity arity, Set<String> names, @Nullable JavaType java, List<Column> columns) {
  /** One truth value. */
  public static final Type BOOLEAN = of(Kind.BOOLEAN, Arity.ONE);

  /** One whole number. */
  public static final Type WHOLE = of(Kind.WHOLE, Arity.ONE);

  /** One node. */
  public static final Type NODE = of(Kind.NODE, Arity.ONE);

  /** One edge. */
  public static final Type EDGE = of(Kind.EDGE, Arity.ONE);

  /** A {@code Duration}, or none. */
  public static final Type DURATION =
      new Type(Kind.OTHER, Arity.MAYBE, Set.of("java.time.Duration"));

  /** Any values at all. */
  public static final Type UNKNOWN = of(Kind.ANY, Arity.MANY);

  /** The kinds of single value. */
  public enum Kind {
    NODE,
    EDGE,
    PATH,
    GRAPH,
    /** A row of a COLLECT with several columns. */
    ROW,
    /** A {@code @NodeType} record that was passed in. Wherever a value is needed, it is its key. */
    KEYED_RECORD,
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
    /** A node or an edge of an OPTIONAL MATCH: held as an id, which may be none. */
    OPTIONAL,
    /** One, or missing. */
    MAYBE,
    /** A set of any size. */
    MANY,
    /**
     * A {@code List} parameter: a sequence, whose repeats aggregates and {@code size} do not see.
     */
    PASSED_LIST,
    /** A sequence that the query makes. */
    LIST,
    /** All that a counted variable took in one match. */
    GROUP
  }

  /** A column of a COLLECT. */
  public record Column(String name, Type type) {}

  /** Keeps the names sorted, so that output never depends on hashing. */
  public Type {
    names = names.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(names));
  }

  /** A type of which only these are known. */
  public Type(Kind kind, Arity arity, Set<String> names) {
    this(kind, arity, names, null, List.of());
  }

  /** A type without names. */
  public static Type of(Kind kind, Arity arity) {
    return new Type(kind, arity, Set.of());
  }

  /** The same kind, with another arity. */
  public Type with(Arity other) {
    return new Type(kind, other, names, java, columns);
  }

  /** The type of what is computed from each of its values, of which this one is. */
  public Type each(Type result) {
    Arity both =
        isSequence()
            ? Arity.LIST
            : !isSingle() || !result.isSingle()
                ? Arity.MANY
                : arity == Arity.ONE ? result.arity : Arity.MAYBE;
    return result.with(both);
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

  /** Whether it is held as an id, which for a missing node or edge is none. */
  public boolean isHeldAsId() {
    return isId() || arity == Arity.OPTIONAL;
  }

  /** Whether it never has several values. */
  public boolean isSingle() {
    return arity.compareTo(Arity.MAYBE) <= 0;
  }

  /** Whether it keeps order and repeats. */
  public boolean isSequence() {
    return arity == Arity.LIST || arity == Arity.PASSED_LIST;
  }

  /** Whether it is a group. */
  public boolean isGroup() {
    return arity == Arity.GROUP;
  }

  /** Whether it is known to be a number. */
  public boolean isNumber() {
    return is(Kind.WHOLE, Kind.NUMBER);
  }

  /** Whether it is known to be a {@code Duration}. */
  public boolean isDuration() {
    return kind == DURATION.kind && names.equals(DURATION.names);
  }

  /** Whether it is an edge, a path, a graph or a row, which no key or property can be. */
  public boolean isStructure() {
    return is(Kind.EDGE, Kind.PATH, Kind.GRAPH, Kind.ROW);
  }

  /** Its kind in words, for messages. */
  public String describe() {
    String noun =
        switch (kind) {
          case WHOLE -> "number";
          case ENUM, OTHER, KEYED_RECORD ->
              names.isEmpty()
                  ? (java == null ? "object" : java.simpleName())
                  : String.join(" or ", names).replaceAll("[^ ]*\\.", "");
          case ANY -> "value";
          case NOTHING -> "missing value";
          case NODE, EDGE, PATH, GRAPH, ROW, NUMBER, STRING, BOOLEAN ->
              kind.name().toLowerCase(Locale.ROOT);
        };
    if (isGroup() || arity == Arity.LIST) {
      return (isGroup() ? "a group of " : "a list of ") + noun + "s";
    }
    return (noun.matches("(?is)[aeio].*") ? "an " : "a ") + noun;
  }
}
