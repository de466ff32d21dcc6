package dev.pathsmith.storage.collect;

import org.jspecify.annotations.Nullable;

/**
 * Numbers the beginnings that many long keys share, such as that of a URL. A key's beginning is all
 * but its last eight characters, so its number and those characters tell the key from every other.
 */
final class Prefixes {
  /** Stands for a beginning that has no number. */
  static final int NONE = 0;

  private static final int SLOTS = 512;

  /** A beginning is numbered once so many keys have had it, with no other in its slot between. */
  private static final int SIGHTINGS = 8;

  private final @Nullable String[] numbered;
  private final int[] lastHashes = new int[SLOTS];
  private final byte[] sightings = new byte[SLOTS];
  private int size;

  Prefixes() {
    numbered = new String[SLOTS];
  }

  Prefixes(Prefixes source) {
    numbered = source.numbered.clone();
    size = source.size;
  }

  /** The number of a long text's beginning, or {@link #NONE}. */
  int find(String text) {
    int slot = size == 0 ? 0 : seek(text, hash(text));
    return numbered[slot] == null ? NONE : slot + 1;
  }

  /** Notes a new key whose beginning has no number, which may earn it one for the keys after it. */
  void note(String text) {
    int hash = hash(text);
    int home = home(hash);
    sightings[home] = (byte) (lastHashes[home] == hash ? sightings[home] + 1 : 1);
    lastHashes[home] = hash;
    if (sightings[home] == SIGHTINGS && size < SLOTS / 2) {
      numbered[seek(text, hash)] = text.substring(0, length(text));
      sightings[home] = 0;
      size++;
    }
  }

  private int seek(String text, int hash) {
    int slot = home(hash);
    for (String known = numbered[slot];
        known != null && (known.length() != length(text) || !text.startsWith(known));
        known = numbered[slot]) {
      slot = (slot + 1) % SLOTS;
    }
    return slot;
  }

  private static int hash(String text) {
    int hash = 0;
    for (int i = length(text) - 1; i >= 0; i--) {
      hash = 31 * hash + text.charAt(i);
    }
    return hash;
  }

  private static int home(int hash) {
    return Ints.slot(hash, Integer.numberOfLeadingZeros(SLOTS - 1));
  }

  private static int length(String text) {
    return text.length() - Long.BYTES;
  }
}
