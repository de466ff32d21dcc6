package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Suggestions;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Builtin;
import dev.pathsmith.processor.repository.JavaFunction;
import dev.pathsmith.processor.syntax.Name;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The error for a call of a function that does not exist, with what to write instead. */
final class UnknownFunction {
  /** What to write for the functions of other languages. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "id elementid", "did you mean 'key'?",
          "keys properties", "return the node or the edge, and read its properties() in Java",
          "startnode endnode", "name the ends in the pattern: (a)-[e:_]->(b)",
          "exists",
              "for a property write x.p IS NOT EMPTY, and for a pattern EXISTS { (x)-[:a]->() }",
          "date datetime localdatetime duration timestamp now rand randomuuid range",
              "make the value in Java, and pass it as a parameter",
          "left right", "use substring(s, from, length)");

  /** What the functions of other languages are called here. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "type",
          "label",
          "relationships",
          "edges",
          "lcase",
          "lower",
          "ucase",
          "upper",
          "head",
          "first",
          "log",
          "ln",
          "pow",
          "power",
          "ceiling",
          "ceil",
          "strlen",
          "charLength",
          "ifnull",
          "coalesce");

  private UnknownFunction() {}

  static Rejection reject(Context context, Name function) {
    String name = function.text().toLowerCase(Locale.ROOT);
    List<String> known =
        Stream.of(
                context.method.functions().values().stream().map(JavaFunction::name),
                Stream.of(Builtin.values()).map(Builtin::spelling),
                CallChecker.SPECIAL.stream(),
                Stream.of(Aggregation.Fold.values())
                    .map(fold -> fold.name().toLowerCase(Locale.ROOT)))
            .flatMap(names -> names)
            .toList();
    return new Rejection(
        function.span(),
        "no function is named '" + function.text() + "'",
        FOREIGN.entrySet().stream()
            .filter(each -> List.of(each.getKey().split(" ")).contains(name))
            .map(Map.Entry::getValue)
            .findFirst()
            .or(
                () ->
                    Optional.ofNullable(SYNONYMS.get(name))
                        .or(() -> Suggestions.closest(name, known))
                        .map(meant -> "did you mean '" + meant + "'?"))
            .orElse("declare it in the repository, as a static method marked @QueryFunction"));
  }
}
