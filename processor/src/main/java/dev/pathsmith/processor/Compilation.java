package dev.pathsmith.processor;

import dev.pathsmith.processor.check.Checker;
import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.emit.Emitter;
import dev.pathsmith.processor.explain.PlanText;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.plan.Planner;
import dev.pathsmith.processor.repository.Annotations;
import dev.pathsmith.processor.repository.QueryMethod;
import dev.pathsmith.processor.repository.Repository;
import dev.pathsmith.processor.repository.RepositoryReader;
import dev.pathsmith.processor.repository.Schema;
import dev.pathsmith.processor.repository.Unresolved;
import dev.pathsmith.processor.syntax.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        plan(method, Schema.NONE);
      }
    }
    if (isRepository) {
      guarded(type, "", this::implement);
    }
  }

  private void implement() {
    Repository repository = reader.repository();
    List<Plan> plans = new ArrayList<>();
    reader
        .abstractMethods()
        .forEach(method -> plan(method, repository.schema()).ifPresent(plans::add));
    if (!failed) {
      Emitter.emit(repository, plans, PlanText::of).forEach(file -> output.write(file, type));
      output.explain(repository, plans, type);
    }
  }

  private Optional<Plan> plan(ExecutableElement element, Schema schema) {
    // A method from a class file has no line to point at.
    Element place = isInSource.test(element) ? element : type;
    String query = RepositoryReader.query(element).orElse("");
    List<Plan> planned = new ArrayList<>();
    guarded(
        place,
        query,
        () -> {
          QueryMethod method = reader.method(element);
          Plan plan = Planner.plan(Checker.check(Parser.parse(query), method, schema));
          plan.warnings().stream()
              .filter(w -> !isSuppressed(w, method))
              .forEach(w -> output.report(w, query, place));
          planned.add(plan);
        });
    return planned.stream().findFirst();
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
