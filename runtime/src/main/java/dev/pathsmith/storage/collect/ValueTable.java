package dev.pathsmith.storage.collect;

import dev.pathsmith.storage.value.Numbers;
import dev.pathsmith.storage.value.Values;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct values from 0, by open addressing. Values are equal by {@link Values#canonical},
 * and each keeps the form in which it was first added. Finding a whole number, a short text, or a
 * text that begins as many others do waits for memory once: see {@link KeyCode} and {@link
 * Prefixes}.
 */
public final class ValueTable {
  /** An array can hold a word beside each of so many slots. The largest table is let fill up. */
  private static final int MOST_SLOTS = 1 << 29;

  private static final int MAX_SIZE = MOST_SLOTS - 1;

  /** A smaller table stays in the cache, with its keys. */
  private static final int FEWEST_FOR_PREFIXES = 4096;

  /**
   * For each slot a tag, with the value's number plus one in its free bits. Once a value has a
   * word, each slot's word follows its tag, so that both are read at once.
   */
  private long[] slots;

  /** 1 if the slots have words, and else 0. */
  private int wide;

  private @Nullable Prefixes prefixes;
  private int shift;
  private Object[] values;
  private int size;

  /** Creates an empty table with room for so many values. */
  public ValueTable(int expected) {
    shift = Ints.shiftFor(Math.min(MOST_SLOTS / 2, Math.max(2, expected)));
    slots = new long[1 << (32 - shift)];
    values = new Object[expected];
  }

  private ValueTable(ValueTable source) {
    shift = source.shift;
    slots = source.slots.clone();
    wide = source.wide;
    prefixes = source.prefixes == null ? null : new Prefixes(source.prefixes);
    values =
        Arrays.copyOf(
            source.values,
            source.size,
            source.commonClass().arrayType().asSubclass(Object[].class));
    size = source.size;
  }

  /** A table with the same contents and no spare room. */
  public ValueTable copy() {
    return new ValueTable(this);
  }

  /**
   * In a copy, the class that every value has exactly. Otherwise, or if they differ, {@code
   * Object}.
   */
  public Class<?> valueClass() {
    return values.getClass().getComponentType();
  }

  /** How many values there are. */
  public int size() {
    return size;
  }

  /** The value with this number. */
  public Object get(int number) {
    return values[number];
  }

  /**
   * The same for a text. A copy that has only texts holds them as such, so it needs no cast, which
   * would fetch the text from memory.
   */
  public String getText(int number) {
    return values instanceof String[] texts ? texts[number] : (String) values[number];
  }

  /** The values with the first {@code count} of these numbers, in a new array. */
  public Object[] getAll(int[] numbers, int count) {
    Object[] all = values;
    Object[] chosen = new Object[count];
    for (int i = 0; i < count; i++) {
      chosen[i] = all[numbers[i]];
    }
    return chosen;
  }

  /** The number of a value, or -1. */
  public int find(Object value) {
    if (Numbers.isLong(value)) {
      return find(((Number) value).longValue());
    }
    Object canonical = Values.canonical(value);
    int prefix = prefixOf(canonical);
    long word = KeyCode.word(canonical, prefix);
    return find(canonical, prefix, KeyCode.tag(canonical, prefix, word), word);
  }

  /** The numbers of two values, as an {@link IntPair}. The two waits for memory overlap. */
  public long findBoth(Object first, Object second) {
    Object one = Values.canonical(first);
    Object other = Values.canonical(second);
    int prefix = prefixOf(one);
    int otherPrefix = prefixOf(other);
    long word = KeyCode.word(one, prefix);
    long otherWord = KeyCode.word(other, otherPrefix);
    long tag = KeyCode.tag(one, prefix, word);
    long otherTag = KeyCode.tag(other, otherPrefix, otherWord);
    return IntPair.of(find(one, prefix, tag, word), find(other, otherPrefix, otherTag, otherWord));
  }

  /** The number of a whole value, or -1. */
  public int find(long value) {
    return number(slots[seek(KeyCode.tag(value), value, null)]);
  }

  /** The number of a value, which is added if it is new. */
  public int add(Object value) {
    int known = find(value);
    if (known >= 0) {
      return known;
    }
    makeRoom();
    values[size++] = value;
    Object canonical = Values.canonical(value);
    int prefix = prefixOf(canonical);
    long word = KeyCode.word(canonical, prefix);
    long tag = KeyCode.tag(canonical, prefix, word);
    if (wide == 0 && KeyCode.hasWord(tag)) {
      rehash(shift, 1);
    }
    place(tag | size, word);
    if (prefix == Prefixes.NONE
        && size >= FEWEST_FOR_PREFIXES
        && canonical instanceof String text
        && KeyCode.isLong(text)) {
      prefixes = prefixes != null ? prefixes : new Prefixes();
      prefixes.note(text);
    }
    return size - 1;
  }

  private int find(Object canonical, int prefix, long tag, long word) {
    int number = number(slots[seek(tag, word, canonical)]);
    // The first keys with a prefix were added before it had a number.
    return number >= 0 || prefix == Prefixes.NONE
        ? number
        : number(slots[seek(KeyCode.tag(canonical, Prefixes.NONE, 0), 0, canonical)]);
  }

  private Class<?> commonClass() {
    Class<?> common = size == 0 ? Object.class : values[0].getClass();
    for (int number = 1; number < size; number++) {
      if (values[number].getClass() != common) {
        return Object.class;
      }
    }
    return common;
  }

  private int prefixOf(Object canonical) {
    return prefixes != null && canonical instanceof String text && KeyCode.isLong(text)
        ? prefixes.find(text)
        : Prefixes.NONE;
  }

  /** The slot of a value, or an empty one. A whole number need not be given as an object. */
  private int seek(long tag, long word, @Nullable Object canonical) {
    int at = home(tag);
    for (int step = 1; slots[at] != 0; step++) {
      if ((slots[at] & ~KeyCode.FREE) == tag
          && (KeyCode.isUnique(tag)
              || (KeyCode.hasWord(tag)
                  ? slots[at + 1] == word
                  : Objects.equals(canonical, Values.canonical(values[number(slots[at])]))))) {
        break;
      }
      at = (at + (step << wide)) & (slots.length - 1);
    }
    return at;
  }

  private void makeRoom() {
    if (size == MAX_SIZE) {
      throw new IllegalStateException("a graph holds at most " + MAX_SIZE + " keys");
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, Ints.grown(size), Object[].class);
    }
    int count = slots.length >>> wide;
    if (size == count / 2 && count < MOST_SLOTS) {
      rehash(shift - 1, wide);
    }
  }

  private void rehash(int newShift, int newWide) {
    long[] old = slots;
    int oldWide = wide;
    slots = new long[1 << (32 - newShift + newWide)];
    shift = newShift;
    wide = newWide;
    for (int at = 0; at < old.length; at += 1 + oldWide) {
      if (old[at] != 0) {
        place(old[at], old[at + oldWide]);
      }
    }
  }

  private void place(long slot, long word) {
    int at = home(slot);
    for (int step = 1; slots[at] != 0; step++) {
      at = (at + (step << wide)) & (slots.length - 1);
    }
    slots[at] = slot;
    if (KeyCode.hasWord(slot)) {
      slots[at + 1] = word;
    }
  }

  private int home(long tag) {
    return Ints.slot((int) (tag >>> 32), shift) << wide;
  }

  private static int number(long slot) {
    return (int) (slot & KeyCode.FREE) - 1;
  }
}
