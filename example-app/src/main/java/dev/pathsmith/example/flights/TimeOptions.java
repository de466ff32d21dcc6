package dev.pathsmith.example.flights;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the times that {@code flights connect} takes. */
final class TimeOptions {
  private TimeOptions() {}

  /** Hours and minutes, such as 8:00. */
  static final class TimeOfDay implements ITypeConverter<LocalTime> {
    private static final DateTimeFormatter CLOCK =
        DateTimeFormatter.ofPattern("H:mm").withResolverStyle(ResolverStyle.STRICT);

    @Override
    public LocalTime convert(String text) {
      try {
        return LocalTime.parse(text, CLOCK);
      } catch (DateTimeParseException e) {
        throw new TypeConversionException("'" + text + "' is no time from 0:00 to 23:59");
      }
    }
  }

  /** A whole number of minutes. */
  static final class Minutes implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("\\d{1,9}")) {
        throw new TypeConversionException(
            "'" + text + "' is no number of minutes from 0 to 999999999");
      }
      return Integer.valueOf(text);
    }
  }
}
