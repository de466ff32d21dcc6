package dev.pathsmith.load.spi;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column as its table describes it.
 *
 * @param name the property's name, which is empty in a heading such as {@code :ID}
 * @param idSpace what Neo4j's {@code :ID(Movie)} puts before the keys, or empty
 */
public record Heading(String name, Role role, ColumnType type, String idSpace) {
  private static final Pattern TYPED =
      Pattern.compile(
          "(.*): ?(\\w+)(\\[])?(?:\\(([^()]*)\\))?(?:\\{(?:id-)?type: ?(\\w+)})?", Pattern.DOTALL);
  private static final String ESCAPED_TAG = "any";

  /** What a column is for, and how Neo4j marks that. */
  public enum Role {
    PROPERTY(""),
    KEY("ID"),
    FROM("START_ID"),
    TO("END_ID"),
    LABELS("LABEL"),
    TYPE("TYPE"),
    IGNORED("IGNORE");

    private final String mark;

    Role(String mark) {
      this.mark = mark;
    }

    String mark() {
      return mark;
    }
  }

  /** A column that has only a name. */
  public static Heading named(String name) {
    return new Heading(name, Role.PROPERTY, ColumnType.Open.INFERRED, "");
  }

  /** Reads {@code km:int}, {@code tags:string[]} or {@code :START_ID(Airport)}, else nothing. */
  public static Optional<Heading> typed(String text) {
    Matcher parts = TYPED.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String written = parts.group(1).strip();
    String name = written.startsWith("'") ? Cells.unescape(written.substring(1)) : written;
    for (Role role : Role.values()) {
      // In lower case, "rdf:type" and "dc:label" are ordinary names.
      if (role.mark.equals(parts.group(2))
          || (name.isEmpty() && role.mark.equalsIgnoreCase(parts.group(2)))) {
        String space = Objects.requireNonNullElse(parts.group(4), "");
        Optional<ColumnType> type =
            parts.group(5) == null
                ? Optional.of(ColumnType.Open.INFERRED)
                : type(parts.group(5), false);
        return type.map(known -> new Heading(name, role, known, space));
      }
    }
    return type(parts.group(2), parts.group(3) != null)
        .map(type -> new Heading(name, Role.PROPERTY, type, ""));
  }

  private static Optional<ColumnType> type(String tag, boolean several) {
    String lower = tag.toLowerCase(Locale.ROOT);
    return lower.equals(ESCAPED_TAG)
        ? Optional.of(ColumnType.Open.ESCAPED)
        : ValueType.tagged(lower).map(type -> new ColumnType.Declared(type.javaType(), several));
  }

  /** The text that {@link #typed} reads as this heading, which is declared or escaped. */
  public String text() {
    String tag =
        type instanceof ColumnType.Declared declared
            ? ValueType.of(declared.element()).orElseThrow().tag()
                + (declared.several() ? "[]" : "")
            : ESCAPED_TAG;
    if (role == Role.PROPERTY) {
      return (Cells.isPlain(name) ? name : "'" + Cells.escape(name)) + ":" + tag;
    }
    return ":" + role.mark + (tag.startsWith("string") ? "" : "{type:" + tag + "}");
  }

  /** Whether the column can be a property. */
  public boolean isProperty() {
    return role == Role.PROPERTY || (role != Role.IGNORED && !name.isEmpty());
  }

  /** This column under the caller's name and type. An escaped cell has its own type. */
  public Heading declared(String newName, ColumnType newType) {
    return new Heading(newName, role, type == ColumnType.Open.ESCAPED ? type : newType, idSpace);
  }

  /** This column in another role. */
  public Heading as(Role newRole) {
    return new Heading(name, newRole, type, idSpace);
  }
}
