package dev.pathsmith.csv;

import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.spi.ColumnNames;
import dev.pathsmith.load.spi.Heading;
import dev.pathsmith.load.spi.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Works out a file's separator and columns from its first rows. */
final class LayoutFinder {
  private static final String SEPARATORS = ",\t;| ";

  private final TextFile file;
  private final Choices choices;
  private final HeaderFinder headers;

  LayoutFinder(TextFile file, Choices choices, Set<String> mentioned) {
    this.file = file;
    this.choices = choices;
    this.headers = new HeaderFinder(file.name(), choices, mentioned);
  }

  Layout find() {
    Sample sample = bestSample();
    if (sample.lines().isEmpty()) {
      throw Objects.requireNonNullElse(
          sample.failure(), new LoadException(file.name(), "is empty: it has no header or rows"));
    }
    Line header = headers.find(sample);
    if (choices.columns != null) {
      List<Heading> given =
          choices.columns.stream()
              .map(name -> Heading.typed(name).orElse(Heading.named(name)))
              .toList();
      return new Layout(sample.dialect(), header, given, given.size());
    }
    return header == null ? unnamed(sample) : named(sample, header);
  }

  private Sample bestSample() {
    Preamble preamble = Preamble.of(file);
    Character known = choices.separator != null ? choices.separator : preamble.separator();
    List<Sample> samples =
        (known != null ? known.toString() : SEPARATORS)
            .chars()
            .mapToObj(c -> new Dialect((char) c, preamble.lines(), preamble.commented()))
            .map(dialect -> Sample.read(file, dialect))
            .toList();
    // Spaces are in most text, so they separate only where nothing else does.
    Comparator<Sample> likelihood =
        Comparator.comparing(this::isTable)
            .thenComparing(sample -> sample.dialect().separator() != ' ')
            .thenComparing(sample -> headers.familiar(sample) != null)
            .thenComparing(Sample::regularLines)
            .thenComparing(Sample::width);
    Sample best = Collections.max(samples, likelihood);
    Sample first = samples.get(0);
    boolean oneColumn =
        !isTable(best)
            || (best.dialect().separator() == ' '
                && headers.familiar(best) == null
                && headers.familiar(first) != null);
    return oneColumn ? first : best;
  }

  private boolean isTable(Sample sample) {
    Line header = headers.familiar(sample);
    return header != null
        ? header.cells().size() > 1
        : sample.width() > 1 && sample.regularLines() * 2 > sample.lines().size();
  }

  private static Layout named(Sample sample, Line header) {
    List<Heading> headings = new ArrayList<>();
    int required = 0;
    for (String cell : header.cells()) {
      String name = cell.isEmpty() ? position(headings.size()) : ColumnNames.tidy(cell);
      headings.add(Heading.typed(cell.strip()).orElse(Heading.named(name)));
      required = cell.isEmpty() ? required : headings.size();
    }
    return new Layout(sample.dialect(), header, headings, required);
  }

  /** The first two columns are ends unless another could be: "a,knows,b" is as usual as "a,b,x". */
  private static Layout unnamed(Sample sample) {
    int width = sample.width();
    List<Heading> headings = new ArrayList<>();
    IntStream.range(0, width).forEach(column -> headings.add(Heading.named(position(column))));
    if (width > 1
        && !(width > 2 && onlyValues(sample, 0) && !onlyValues(sample, 1))
        && IntStream.range(2, width).allMatch(column -> onlyValues(sample, column))) {
      headings.set(0, headings.get(0).as(Heading.Role.FROM));
      headings.set(1, headings.get(1).as(Heading.Role.TO));
    }
    return new Layout(sample.dialect(), null, headings, width);
  }

  private static boolean onlyValues(Sample sample, int column) {
    return sample.column(column, 0).stream().allMatch(Spelling::isValue);
  }

  private static String position(int column) {
    return "column" + (column + 1);
  }
}
