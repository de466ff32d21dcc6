package dev.pathsmith.storage.column;

import org.jspecify.annotations.Nullable;

/** The Java type of a primitive number, and how it packs into a long. */
enum Box {
  LONG,
  INTEGER,
  SHORT,
  BYTE,
  DOUBLE,
  FLOAT;

  static @Nullable Box of(Object value) {
    if (value instanceof Long) {
      return LONG;
    } else if (value instanceof Integer) {
      return INTEGER;
    } else if (value instanceof Double) {
      return DOUBLE;
    } else if (value instanceof Float) {
      return FLOAT;
    } else if (value instanceof Short) {
      return SHORT;
    }
    return value instanceof Byte ? BYTE : null;
  }

  boolean isWhole() {
    return this != DOUBLE && this != FLOAT;
  }

  long pack(Number value) {
    return switch (this) {
      case DOUBLE -> Double.doubleToRawLongBits(value.doubleValue());
      case FLOAT -> Float.floatToRawIntBits(value.floatValue());
      default -> value.longValue();
    };
  }

  Object unpack(long bits) {
    return switch (this) {
      case LONG -> Long.valueOf(bits);
      case INTEGER -> Integer.valueOf((int) bits);
      case SHORT -> Short.valueOf((short) bits);
      case BYTE -> Byte.valueOf((byte) bits);
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(bits));
      case FLOAT -> Float.valueOf(Float.intBitsToFloat((int) bits));
    };
  }
}
