package dev.pathsmith.csv;

import dev.pathsmith.load.spi.ValueType;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates as people write them: 2024-03-14, 14.03.2024, 3/14/2024 9:30 PM, 14 Mar 2024. */
final class DateText {
  private static final int MAX_LENGTH = 64;
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}|[A-Za-z]{3,9})[-/. ] ?(\\d{1,2}|[A-Za-z]{3,9}),?[-/. ] ?(\\d{1,4})"
              + "(?:[T ](\\d{1,2})(:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(?: ?([AaPp])[Mm])?"
              + " ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");

  private DateText() {}

  /** The date in ISO 8601, or null if it is none in this order. Years have four digits. */
  static @Nullable String standard(String text, boolean dayFirst) {
    Matcher parts = DATE.matcher(text);
    if (text.length() > MAX_LENGTH || !parts.matches()) {
      return null;
    }
    try {
      LocalDate date = date(parts.group(1), parts.group(2), parts.group(3), dayFirst);
      return parts.group(4) == null ? date.toString() : date + "T" + time(parts);
    } catch (DateTimeException | NumberFormatException notADate) {
      return null;
    }
  }

  /** With an offset it is an instant, so that one moment is equal however it is written. */
  static ValueType typeOf(String standard) {
    int time = standard.indexOf('T');
    if (time < 0) {
      return ValueType.DATE;
    }
    boolean offset = standard.chars().skip(time).anyMatch(c -> c == 'Z' || c == '+' || c == '-');
    return offset ? ValueType.INSTANT : ValueType.LOCAL_DATE_TIME;
  }

  private static LocalDate date(String first, String second, String third, boolean dayFirst) {
    if (first.length() == 4 && !isWord(first)) {
      return of(first, second, third);
    }
    if (third.length() != 4) {
      throw new DateTimeException("no year");
    }
    boolean monthFirst = isWord(first) || (!isWord(second) && !dayFirst);
    return monthFirst ? of(third, first, second) : of(third, second, first);
  }

  private static LocalDate of(String year, String month, String day) {
    return LocalDate.of(Integer.parseInt(year), month(month), Integer.parseInt(day));
  }

  private static Month month(String text) {
    if (!isWord(text)) {
      return Month.of(Integer.parseInt(text));
    }
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(() -> new DateTimeException("no month"));
  }

  private static String time(Matcher parts) {
    int hour = Integer.parseInt(parts.group(4));
    if (parts.group(6) != null) {
      hour = hour % 12 + (parts.group(6).equalsIgnoreCase("p") ? 12 : 0);
    }
    LocalTime time = LocalTime.parse((hour < 10 ? "0" : "") + hour + parts.group(5));
    String offset = parts.group(7);
    return offset == null
        ? time.toString()
        : time + ZoneOffset.of(offset.replace("UTC", "Z")).getId();
  }

  private static boolean isWord(String part) {
    return Character.isLetter(part.charAt(0));
  }
}
