package dev.pathsmith.storage.column;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Strings, booleans and enum constants that repeat: a code of one or two bytes for each id. */
final class DictionaryColumn extends FlatColumn {
  static final int MAX_WORDS = Character.MAX_VALUE;

  /** Code 0 is the missing value. */
  private final @Nullable Object[] words;

  private final byte[] narrow;
  private final char[] wide;

  /** Takes for each id the word whose index is at its entry; a negative entry is no value. */
  DictionaryColumn(List<Object> dictionary, long[] indexes, int[] entryOf) {
    words = new Object[dictionary.size() + 1];
    System.arraycopy(dictionary.toArray(), 0, words, 1, dictionary.size());
    boolean fits = words.length <= 256;
    narrow = new byte[fits ? entryOf.length : 0];
    wide = new char[fits ? 0 : entryOf.length];
    for (int id = 0; id < entryOf.length; id++) {
      long code = entryOf[id] < 0 ? 0 : indexes[entryOf[id]] + 1;
      if (fits) {
        narrow[id] = (byte) code;
      } else {
        wide[id] = (char) code;
      }
    }
  }

  static boolean accepts(Object value) {
    return value instanceof String || value instanceof Boolean || value instanceof Enum<?>;
  }

  @Override
  public @Nullable Object get(int id) {
    if (id < narrow.length) {
      return words[narrow[id] & 0xFF];
    }
    return id < wide.length ? words[wide[id]] : null;
  }

  @Override
  IntStream candidates() {
    return IntStream.range(0, narrow.length + wide.length);
  }
}
