package dev.pathsmith.csv;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the caller has said about a file. Null leaves it to the content. */
final class Choices {
  @Nullable List<String> columns;
  @Nullable Boolean header;
  @Nullable Character separator;
  final Set<Spelling> spellings = EnumSet.allOf(Spelling.class);
}
