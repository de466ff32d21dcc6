package dev.pathsmith.load.spi;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that people give to columns. */
public final class ColumnNames {
  /** The names of an edge's two ends. */
  public record Ends(String from, String to) {
    @Override
    public String toString() {
      return from + "/" + to;
    }
  }

  /** Usual names of ends, in {@link #loose} spelling like the other lists. */
  public static final List<Ends> ENDS =
      List.of(
          new Ends("from", "to"),
          new Ends("source", "target"),
          new Ends("src", "dst"),
          new Ends("src", "dest"),
          new Ends("source", "destination"),
          new Ends("origin", "destination"),
          new Ends("fromid", "toid"),
          new Ends("sourceid", "targetid"),
          new Ends("startid", "endid"),
          new Ends("fromnodeid", "tonodeid"),
          new Ends("node1", "node2"),
          new Ends("subject", "object"));

  /** Usual names of a node's key, best first. */
  public static final List<String> KEYS = List.of("id", "key", "nodeid", "node", "code", "name");

  /** Usual names of a node's labels. Not "label", which in Gephi's files is a caption. */
  public static final List<String> NODE_LABELS = List.of("labels");

  /** Usual names of an edge's label, best first. */
  public static final List<String> EDGE_LABELS =
      List.of("label", "relation", "relationship", "predicate", "type");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private ColumnNames() {}

  /** A name without its case, spaces and punctuation, for comparing. */
  public static String loose(String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return PUNCTUATION.matcher(normal).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** A column's name as a property's: KM and Km are km, and First Name is first_name. */
  public static String tidy(String name) {
    return SPACES
        .splitAsStream(name)
        .flatMap(word -> Stream.of(word.split("_", -1)).filter(part -> !word.isEmpty()))
        .map(ColumnNames::lowerWord)
        .collect(Collectors.joining("_"));
  }

  private static String lowerWord(String word) {
    if (word.chars().noneMatch(Character::isLowerCase)) {
      return word.toLowerCase(Locale.ROOT);
    }
    boolean acronym = word.length() > 1 && Character.isUpperCase(word.charAt(1));
    return acronym ? word : Character.toLowerCase(word.charAt(0)) + word.substring(1);
  }
}
