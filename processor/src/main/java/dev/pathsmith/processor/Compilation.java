package dev.pathsmith.processor;

import dev.pathsmith.processor.check.Checker;
import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.repository.Annotations;
import dev.pathsmith.processor.repository.QueryMethod;
import dev.pathsmith.processor.repository.Repository;
import dev.pathsmith.processor.repository.RepositoryReader;
import dev.pathsmith.processor.repository.Schema;
import dev.pathsmith.processor.repository.Unresolved;
import dev.pathsmith.processor.syntax.Parser;
import java.util.Objects;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Takes the queries of one type through the pipeline. */
final class Compilation {
  private final TypeElement type;
  private final RepositoryReader reader;
  private final Output output;
  private final Predicate<Element> isInSource;
  private boolean failed;

  Compilation(
      ProcessingEnvironment environment,
      TypeElement type,
      Output output,
      Predicate<Element> isInSource) {
    this.type = type;
    this.reader = new RepositoryReader(environment, type);
    this.output = output;
    this.isInSource = isInSource;
  }

  /** Checks the type's queries, and implements it if it is a repository. */
  void run() {
    boolean isRepository = Annotations.has(type, Annotations.REPOSITORY);
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      boolean implemented = isRepository && method.getModifiers().contains(Modifier.ABSTRACT);
      if (!implemented && Annotations.has(method, Annotations.QUERY)) {
        compile(method, Schema.NONE, new Compiled());
      }
    }
    if (isRepository) {
      guarded(type, "", this::implement);
    }
  }

  private void implement() {
    Repository repository = reader.repository();
    Compiled compiled = new Compiled();
    reader.abstractMethods().forEach(method -> compile(method, repository.schema(), compiled));
    if (!failed) {
      compiled.write(repository, output, type);
    }
  }

  private void compile(ExecutableElement element, Schema schema, Compiled compiled) {
    // A method from a class file has no line to point at.
    Element place = isInSource.test(element) ? element : type;
    String query = RepositoryReader.query(element).orElse("");
    guarded(
        place,
        query,
        () -> {
          QueryMethod method = reader.method(element);
          compiled.add(Checker.check(Parser.parse(query), method, schema), schema).stream()
              .filter(w -> !isSuppressed(w, method))
              .forEach(w -> output.report(w, query, place));
        });
  }

  private static boolean isSuppressed(Diagnostic diagnostic, QueryMethod method) {
    return method.suppressed().contains(Objects.requireNonNull(diagnostic.warning()).key());
  }

  private void guarded(Element place, String query, Runnable work) {
    try {
      work.run();
    } catch (Rejection rejection) {
      failed = true;
      output.report(rejection.diagnostic(), query, place);
    } catch (Unresolved later) {
      throw later;
    } catch (RuntimeException | StackOverflowError bug) {
      failed = true;
      String origin = bug.getStackTrace().length == 0 ? "" : " at " + bug.getStackTrace()[0];
      output.report(
          new Diagnostic(
              null,
              Span.NONE,
              "internal error in Pathsmith: " + bug + origin,
              "please report it, with this query"),
          query,
          place);
    }
  }
}
