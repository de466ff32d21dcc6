package dev.pathsmith.storage.collect;

/**
 * What a {@link ValueTable} keeps of a key beside its number: a tag, and for some kinds a word.
 * Together they tell a whole number or a short text from every other key, so that finding one reads
 * no object.
 */
final class KeyCode {
  /** The bits that a tag leaves free. Above them stand two for its kind, and 32 for a hash. */
  static final long FREE = (1L << 30) - 1;

  /** The kind whose hash is the number itself. */
  private static final long SMALL = 1L << 30;

  /** The kind whose word is the number. */
  private static final long LARGE = 2L << 30;

  /** The kind whose word holds some of the characters, and whose hash then fixes the others. */
  private static final long TEXT = 3L << 30;

  private static final long KIND = 3L << 30;
  private static final int LONGEST_TEXT = Long.BYTES + Integer.BYTES;

  private KeyCode() {}

  /**
   * The word of a canonical key, whose beginning may have a number in {@link Prefixes}. It means
   * nothing unless {@link #hasWord} holds for the tag.
   */
  static long word(Object key, int prefix) {
    if (key instanceof String text) {
      int length = text.length();
      return prefix != Prefixes.NONE
          ? pack(text, length - Long.BYTES, length)
          : isLong(text) ? 0 : pack(text, 0, Math.min(Long.BYTES, length));
    }
    return key instanceof Long whole ? whole : 0;
  }

  /** The tag of a canonical key with this word. */
  static long tag(Object key, int prefix, long word) {
    if (key instanceof Long) {
      return tag(word);
    }
    if (word != 0 && prefix != Prefixes.NONE) {
      // No short text has this tag, as none ends in a zero.
      return (hash(word) ^ (long) prefix << Byte.SIZE) << 32 | TEXT;
    }
    if (word != 0 && key instanceof String text) {
      long rest = pack(text, Long.BYTES, text.length());
      if (rest != 0 || text.length() <= Long.BYTES) {
        return (hash(word) ^ rest) << 32 | TEXT;
      }
    }
    return (long) key.hashCode() << 32;
  }

  /** The tag of a whole number, which is its own word. */
  static long tag(long whole) {
    return whole == (int) whole ? whole << 32 | SMALL : hash(whole) << 32 | LARGE;
  }

  /** Whether a text is too long to be told by its characters alone. */
  static boolean isLong(String text) {
    return text.length() > LONGEST_TEXT;
  }

  /** Whether keys with this tag are equal if their words are. */
  static boolean hasWord(long tag) {
    return (tag & KIND) >= LARGE;
  }

  /** Whether only one key has this tag. */
  static boolean isUnique(long tag) {
    return (tag & KIND) == SMALL;
  }

  /** A byte for each character, or 0 if one is zero or does not fit. */
  private static long pack(String text, int begin, int end) {
    long packed = 0;
    for (int i = begin; i < end; i++) {
      char letter = text.charAt(i);
      if (letter == 0 || letter > 0xFF) {
        return 0;
      }
      packed = packed << Byte.SIZE | letter;
    }
    return packed;
  }

  private static long hash(long word) {
    return ((word ^ word >>> 32) * 0x9E3779B97F4A7C15L) >>> 32;
  }
}
