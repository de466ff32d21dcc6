package dev.pathsmith.rdf;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shortens IRIs to names and expands them again. No two IRIs get one name. */
final class Terms {
  static final String BLANK = "_:";

  /** The end of a property's name that holds its literals' language: {@code rdfs:label@fr}. */
  static final Pattern LANGUAGE = Pattern.compile("@([a-zA-Z]+(?:-{1,2}[a-zA-Z0-9]+)*+)$");

  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
  private static final String NOT_IN_AN_IRI = "<>\"{}|^`\\";

  private final Map<String, String> prefixes;
  private final List<Map.Entry<String, String>> longestFirst;

  Terms(Map<String, String> prefixes) {
    this.prefixes = new LinkedHashMap<>(prefixes);
    this.longestFirst =
        this.prefixes.entrySet().stream()
            .sorted(Comparator.comparing(prefix -> -prefix.getValue().length()))
            .toList();
  }

  String shorten(String iri) {
    for (Map.Entry<String, String> prefix : longestFirst) {
      if (iri.startsWith(prefix.getValue())) {
        String local = iri.substring(prefix.getValue().length());
        String name = prefix.getKey().isEmpty() ? local : prefix.getKey() + ":" + local;
        if (standsFor(name, iri)) {
          return name;
        }
      }
    }
    return standsFor(iri, iri) ? iri : "<" + iri + ">";
  }

  private boolean standsFor(String name, String iri) {
    return !name.isEmpty()
        && !name.startsWith(BLANK)
        && !LANGUAGE.matcher(name).find()
        && iri.equals(expand(name));
  }

  /** The IRI of a name, or null if it needs the empty prefix and that is not set. */
  @Nullable String expand(String name) {
    if (name.startsWith("<") && name.endsWith(">")) {
      return name.substring(1, name.length() - 1);
    }
    int colon = name.indexOf(':');
    String namespace = colon > 0 ? prefixes.get(name.substring(0, colon)) : null;
    if (namespace != null) {
      return namespace + encode(name.substring(colon + 1));
    }
    if (SCHEME.matcher(name).lookingAt()) {
      return encode(name);
    }
    return prefixes.containsKey("") ? prefixes.get("") + encode(name) : null;
  }

  private static String encode(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || NOT_IN_AN_IRI.indexOf(c) >= 0) {
        out.append("%%%02X".formatted((int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
