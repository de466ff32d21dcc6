package dev.pathsmith.processor.builds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Stands for another processor, whose types and constants arrive a round apart. */
public final class LateProcessor extends AbstractProcessor {
  private final Deque<Map<String, String>> rounds =
      new ArrayDeque<>(
          List.of(
              Map.of(
                  "Texts",
                  "final class Texts { static final String REACH = \"MATCH ($from)-[road+]->(to) RETURN to\";"
                      + " static final String LABEL = \"road\"; }",
                  "Parent",
                  "interface Parent { @dev.pathsmith.Query(\"MATCH (x) RETURN count(*)\") long size(); }"),
              Map.of(
                  "Town",
                  "@dev.pathsmith.NodeType record Town(@dev.pathsmith.Key String name) {}",
                  "Code",
                  "enum Code { A, B }")));

  /** Called by the compiler. */
  public LateProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!rounds.isEmpty()) {
      rounds.remove().forEach(this::write);
    }
    return false;
  }

  private void write(String name, String declaration) {
    try (Writer out = processingEnv.getFiler().createSourceFile("app." + name).openWriter()) {
      out.write("package app;\n" + declaration);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
