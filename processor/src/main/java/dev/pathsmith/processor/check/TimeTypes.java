package dev.pathsmith.processor.check;

import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The types of sums and differences of times, where the classes are known. */
final class TimeTypes {
  private static final Set<String> INSTANTS = Set.of("Instant", "OffsetDateTime", "ZonedDateTime");
  private static final Set<String> DATES = Set.of("LocalDate", "YearMonth", "Year");
  private static final Set<String> CLOCK_TIMES = Set.of("LocalTime", "OffsetTime");

  /** A value of which only the data can tell what it is. */
  static final Type UNKNOWN = Type.of(Type.Kind.ANY, Type.Arity.MAYBE);

  private TimeTypes() {}

  static boolean isInstant(Type type) {
    return INSTANTS.contains(name(type));
  }

  /** Whether it is known to be a time or an amount of time. */
  static boolean isOfTime(Type type) {
    return isTime(type) || isAmount(type);
  }

  /** Whether it is known to have no year, month or day. */
  static boolean lacksDate(Type type) {
    return isAmount(type)
        || CLOCK_TIMES.contains(name(type))
        || type.names().contains("java.util.UUID");
  }

  /**
   * The type of {@code a + b} or {@code a - b}, where one is of time; empty if there is no such
   * thing.
   */
  static Optional<Type> result(Type a, boolean adds, Type b) {
    if (isOpen(a) || isOpen(b)) {
      return Optional.of(UNKNOWN);
    }
    if (adds && isAmount(a) && isTime(b)) {
      return result(b, true, a);
    }
    boolean alike = name(a).equals(name(b));
    if (isAmount(b)) {
      boolean fits =
          isAmount(a)
              ? alike
              : isTime(a) && !(name(b).equals("Duration") ? DATES : CLOCK_TIMES).contains(name(a));
      return fits ? Optional.of(a.with(Type.Arity.MAYBE)) : Optional.empty();
    }
    if (adds || !isTime(a) || !(alike || (isInstant(a) && isInstant(b)))) {
      return Optional.empty();
    }
    return name(a).equals("LocalDate")
        ? Optional.of(Type.of(Type.Kind.WHOLE, Type.Arity.MAYBE))
        : DATES.contains(name(a)) ? Optional.empty() : Optional.of(Type.DURATION);
  }

  /**
   * A term that is to be added up, as a {@code Duration} if it is one or can be no other amount: a
   * sum or a difference with a known time of day in it is never a number.
   */
  static Term asAmount(Term term) {
    return term instanceof Term.Call call && term.type().is(Type.Kind.ANY) && hasClockTime(term)
        ? new Term.Call(call.operator(), call.arguments(), Type.DURATION)
        : term;
  }

  private static boolean hasClockTime(Term term) {
    if (isOfTime(term.type())) {
      return !DATES.contains(name(term.type())) && !name(term.type()).equals("Period");
    }
    return term instanceof Term.Call call
        && EnumSet.of(Operator.ADD, Operator.SUBTRACT, Operator.COALESCE, Operator.CASE)
            .contains(call.operator())
        && call.arguments().stream().anyMatch(TimeTypes::hasClockTime);
  }

  private static boolean isOpen(Type type) {
    return type.is(Type.Kind.ANY, Type.Kind.NODE, Type.Kind.NOTHING)
        || (type.is(Type.Kind.OTHER) && type.names().size() != 1);
  }

  private static boolean isAmount(Type type) {
    return name(type).equals("Duration") || name(type).equals("Period");
  }

  private static boolean isTime(Type type) {
    return isInstant(type)
        || DATES.contains(name(type))
        || CLOCK_TIMES.contains(name(type))
        || name(type).equals("LocalDateTime");
  }

  private static String name(Type type) {
    String name =
        type.is(Type.Kind.OTHER) && type.names().size() == 1 ? type.names().iterator().next() : "";
    return name.startsWith("java.time.") ? name.substring("java.time.".length()) : "";
  }
}
