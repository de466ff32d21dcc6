package dev.pathsmith.processor.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
  private static final int MOST_LISTED = 12;

  private Suggestions() {}

  /** "did you mean ...?" if a known name is close; else the known names, called {@code what}. */
  public static String help(String wrong, Collection<String> known, String what) {
    return closest(wrong, known)
        .map(name -> "did you mean '" + name + "'?")
        .orElseGet(() -> list(known, what));
  }

  /** The known name that is closest, if one is close. */
  public static Optional<String> closest(String wrong, Collection<String> known) {
    int tolerance = Math.min(3, Math.max(1, wrong.length() / 3));
    return known.stream()
        .filter(name -> Math.abs(name.length() - wrong.length()) <= tolerance)
        .filter(name -> distance(wrong, name) <= Math.min(tolerance, wrong.length() - 1))
        .min(Comparator.comparing((String name) -> distance(wrong, name)).thenComparing(n -> n));
  }

  private static String list(Collection<String> known, String what) {
    if (known.isEmpty() || known.size() > MOST_LISTED) {
      return "";
    }
    return "the " + what + " are: " + String.join(", ", new TreeSet<>(known));
  }

  /** Edits between two names, ignoring case; swapping two neighbours is one edit. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] twoBack = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(previous[j - 1] + change, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
