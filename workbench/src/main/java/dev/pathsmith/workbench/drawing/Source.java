package dev.pathsmith.workbench.drawing;

import static java.util.stream.Collectors.joining;

import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A query's text, from which pieces are cut without their comments. */
final class Source {
  /** Strings and quoted names come first, because a comment's opening means nothing in them. */
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile(
          "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`|(//[^\\r\\n]*+|/\\*.*?\\*/)",
          Pattern.DOTALL);

  private final String text;
  private final String bare;
  private final List<Span> comments = new ArrayList<>();

  Source(String text) {
    StringBuilder blanked = new StringBuilder(text);
    for (Matcher found = QUOTED_OR_COMMENT.matcher(text); found.find(); ) {
      if (found.group(1) != null) {
        comments.add(new Span(found.start(), found.end()));
        blanked.replace(found.start(), found.end(), " ".repeat(found.end() - found.start()));
      }
    }
    this.text = text;
    this.bare = blanked.toString();
  }

  /** The text as it is, comments included. */
  String verbatim(int start, int end) {
    return text.substring(start, end);
  }

  /** The comments that start in a stretch, one a line. */
  String comments(int start, int end) {
    return comments.stream()
        .filter(span -> span.start() >= start && span.start() < end)
        .map(span -> verbatim(span.start(), span.end()) + "\n")
        .collect(joining());
  }

  String cut(int start, int end) {
    return bare.substring(start, end).strip();
  }

  String cut(Span span) {
    return cut(span.start(), span.end());
  }

  String cut(@Nullable Name name) {
    return name == null ? "" : cut(name.span());
  }

  String cut(@Nullable Expr expr) {
    return expr == null ? "" : cut(expr.span());
  }

  /** The offset just past the next occurrence of a word or symbol, in any case. */
  int past(String token, int from) {
    int at = from;
    while (at < bare.length() && !bare.regionMatches(true, at, token, 0, token.length())) {
      at++;
    }
    return at + token.length();
  }

  /** The offset past any closing parentheses, which an expression's span leaves out. */
  int pastParentheses(int from) {
    Matcher closing = Pattern.compile("(?U)[\\s)]*\\)").matcher(bare).region(from, bare.length());
    return closing.lookingAt() ? closing.end() : from;
  }
}
