package dev.pathsmith.csv;

import dev.pathsmith.load.spi.ColumnType;
import dev.pathsmith.load.spi.ValueType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The conventions that a column's values may follow, each able to rewrite them as standard. */
enum Spelling {
  DECIMAL_POINT("decimalPoint"),
  DECIMAL_COMMA("decimalComma"),
  DAY_FIRST("dayFirst"),
  MONTH_FIRST("monthFirst"),
  TRUTH("");

  private static final Set<Class<?>> DATES =
      Set.of(
          LocalDate.class,
          LocalDateTime.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Instant.class);

  private final String option;

  Spelling(String option) {
    this.option = option;
  }

  /** Whether a cell is a number, a date or a truth value under any spelling. */
  static boolean isValue(String cell) {
    return Stream.of(values()).anyMatch(spelling -> spelling.standard(cell.strip()) != null);
  }

  /** The method of {@link Csv} that chooses this one. */
  String option() {
    return option;
  }

  /** The spelling that this one rules out. */
  Spelling rival() {
    return switch (this) {
      case DECIMAL_POINT -> DECIMAL_COMMA;
      case DECIMAL_COMMA -> DECIMAL_POINT;
      case DAY_FIRST -> MONTH_FIRST;
      case MONTH_FIRST -> DAY_FIRST;
      case TRUTH -> TRUTH;
    };
  }

  /** Whether text that this spelling cannot read is a number with the other decimal mark. */
  boolean contradicts(String text) {
    return (this == DECIMAL_POINT || this == DECIMAL_COMMA) && rival().standard(text) != null;
  }

  /** Whether a column of this type could be spelled so. */
  boolean serves(ColumnType type) {
    if (!(type instanceof ColumnType.Declared declared)) {
      return type == ColumnType.Open.INFERRED;
    }
    return switch (this) {
      case DECIMAL_POINT, DECIMAL_COMMA -> Number.class.isAssignableFrom(declared.element());
      case DAY_FIRST, MONTH_FIRST -> DATES.contains(declared.element());
      case TRUTH -> false;
    };
  }

  /** The text as {@link ValueType} parses it, or null if it is not in this spelling. */
  @Nullable String standard(String text) {
    return switch (this) {
      case DECIMAL_POINT -> NumberText.standard(text, '.');
      case DECIMAL_COMMA -> NumberText.standard(text, ',');
      case DAY_FIRST -> DateText.standard(text, true);
      case MONTH_FIRST -> DateText.standard(text, false);
      case TRUTH -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false") ? text : null;
    };
  }

  /** The type to infer for standard text, or null if it had better stay text. */
  @Nullable ValueType typeOf(String standard) {
    return switch (this) {
      case DECIMAL_POINT, DECIMAL_COMMA -> NumberText.typeOf(standard);
      case DAY_FIRST, MONTH_FIRST -> DateText.typeOf(standard);
      case TRUTH -> ValueType.BOOLEAN;
    };
  }
}
