package dev.pathsmith.example.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads WordNet 3.1, by Princeton University, from its database files on the class path. */
public final class WordNetFiles {
  private static final String FOLDER = "/net/sf/extjwnl/data/wordnet/wn31/";
  private static final String BETWEEN_SYNSETS = "0000";

  private WordNetFiles() {}

  /** A synset. Its id is its part of speech and its offset, such as {@code n02086723}. */
  public record Entry(String id, List<String> words, List<Pointer> pointers) {}

  /** A relation to another synset, under WordNet's symbol for it. */
  public record Pointer(String symbol, String target) {}

  /** Reads the synsets of {@code noun}, {@code verb}, {@code adj} or {@code adv}. */
  public static void synsets(String partOfSpeech, Consumer<Entry> action) {
    lines("data." + partOfSpeech, line -> action.accept(entry(line)));
  }

  /** Reads each noun with the ids of its synsets, the most common first. */
  static void nouns(BiConsumer<String, List<String>> action) {
    lines(
        "index.noun",
        line -> {
          List<String> fields = List.of(line.strip().split(" ", -1));
          int senses = Integer.parseInt(fields.get(2));
          List<String> offsets = fields.subList(fields.size() - senses, fields.size());
          action.accept(spelling(fields.get(0)), offsets.stream().map(at -> id("n", at)).toList());
        });
  }

  // A line is: offset, file, type, word count in hex, (word, number)..., pointer count,
  // (symbol, offset, type, source and target)..., and the gloss after a bar.
  private static Entry entry(String line) {
    String[] fields = line.substring(0, line.indexOf('|')).split(" ", -1);
    int at = 4;
    List<String> words = new ArrayList<>();
    for (int left = Integer.parseInt(fields[3], 16); left > 0; left--, at += 2) {
      words.add(spelling(fields[at]));
    }
    List<Pointer> pointers = new ArrayList<>();
    for (int left = Integer.parseInt(fields[at++]); left > 0; left--, at += 4) {
      if (fields[at + 3].equals(BETWEEN_SYNSETS)) {
        pointers.add(new Pointer(fields[at], id(fields[at + 2], fields[at + 1])));
      }
    }
    return new Entry(id(fields[2], fields[0]), words, pointers);
  }

  private static String id(String type, String offset) {
    // Pointers call a satellite adjective, type s, a plain adjective.
    return (type.equals("s") ? "a" : type) + offset;
  }

  private static String spelling(String lemma) {
    return lemma.replace('_', ' ');
  }

  private static void lines(String file, Consumer<String> action) {
    InputStream bytes = WordNetFiles.class.getResourceAsStream(FOLDER + file);
    if (bytes == null) {
      throw new IllegalStateException("WordNet's " + file + " is not on the class path");
    }
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, UTF_8))) {
      // The licence at the top of each file is indented.
      reader.lines().filter(line -> !line.startsWith(" ")).forEach(action);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
