package dev.pathsmith.storage.persistent;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A set of ids that only grows, in pages of bits: a test costs two array reads. */
public final class Bits {
  private static final int PAGE_SHIFT = 13;
  private static final int WORDS = 1 << (PAGE_SHIFT - 6);

  /** A page's last word is the stamp of the edit that made it, and no edit has stamp 0. */
  private static final long[] BLANK = new long[WORDS + 1];

  /** The set without ids. */
  public static final Bits EMPTY = new Bits(new long[0][], 0);

  private final long[][] pages;
  private final long stamp;

  private Bits(long[][] pages, long stamp) {
    this.pages = pages;
    this.stamp = stamp;
  }

  /** Whether it has no ids. */
  public boolean isEmpty() {
    return pages.length == 0;
  }

  /** Whether it has this id. */
  public boolean has(int id) {
    return has(pages, id);
  }

  /** The test on {@link #pages}, for a hot loop that cannot afford one more pointer. */
  public static boolean has(long[][] pages, int id) {
    int page = id >>> PAGE_SHIFT;
    return page < pages.length && (pages[page][id >>> 6 & (WORDS - 1)] >>> id & 1) != 0;
  }

  /** The bits themselves, which the caller must not write to. */
  public long[][] pages() {
    return pages;
  }

  /** The set with this id. */
  public Bits with(int id, Edit edit) {
    if (has(id)) {
      return this;
    }
    int page = id >>> PAGE_SHIFT;
    Bits own = this;
    if (stamp != edit.stamp || page >= pages.length) {
      own = new Bits(Arrays.copyOf(pages, Math.max(pages.length, page + 1)), edit.stamp);
      Arrays.fill(own.pages, pages.length, own.pages.length, BLANK);
    }
    if (own.pages[page][WORDS] != edit.stamp) {
      own.pages[page] = own.pages[page].clone();
      own.pages[page][WORDS] = edit.stamp;
    }
    own.pages[page][id >>> 6 & (WORDS - 1)] |= 1L << id;
    return own;
  }

  /** Gives every id, in order. */
  public void forEach(IntConsumer action) {
    for (int page = 0; page < pages.length; page++) {
      for (int word = 0; word < WORDS && pages[page][WORDS] != 0; word++) {
        for (long rest = pages[page][word]; rest != 0; rest &= rest - 1) {
          action.accept(page << PAGE_SHIFT | word << 6 | Long.numberOfTrailingZeros(rest));
        }
      }
    }
  }
}
