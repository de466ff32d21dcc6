package dev.pathsmith.storage.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;

/**
 * Turns {@code Duration}s into exact numbers of seconds and back, so that they are added up as
 * numbers are. {@code where} is the query's text, for the message of a fault.
 */
public final class Durations {
  private static final int NANO_DIGITS = 9;
  private static final BigInteger NANOS_PER_SECOND = BigInteger.TEN.pow(NANO_DIGITS);

  private Durations() {}

  /** A {@code Long}, or with a fraction a {@code BigDecimal}. */
  public static Number seconds(Duration length) {
    return length.getNano() == 0
        ? (Number) length.getSeconds()
        : BigDecimal.valueOf(length.getSeconds())
            .add(BigDecimal.valueOf(length.getNano(), NANO_DIGITS));
  }

  /** The same for a single value, which must be a {@code Duration}. */
  public static Number toSeconds(Object value, String where) {
    if (value instanceof Duration length) {
      return seconds(length);
    }
    throw Fault.in(where, "needs a Duration, but met " + Values.describe(value));
  }

  /** A number of seconds as a {@code Duration}, to the nearest nanosecond. */
  public static Duration ofSeconds(Object number, String where) {
    Number seconds = (Number) number;
    if (Numbers.isLong(seconds)) {
      return Duration.ofSeconds(seconds.longValue());
    }
    if (Math.abs(seconds.doubleValue()) >= 0x1p63) {
      throw Fault.in(where, "the Duration overflows");
    }
    BigInteger[] parts =
        Numbers.decimal(seconds)
            .setScale(NANO_DIGITS, RoundingMode.HALF_UP)
            .unscaledValue()
            .divideAndRemainder(NANOS_PER_SECOND);
    return Duration.ofSeconds(parts[0].longValue(), parts[1].longValue());
  }
}
