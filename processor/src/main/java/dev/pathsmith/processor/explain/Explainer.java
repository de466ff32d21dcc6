package dev.pathsmith.processor.explain;

import dev.pathsmith.processor.explain.datalog.Datalog;
import dev.pathsmith.processor.explain.datalog.Translation;
import dev.pathsmith.processor.explain.layout.Layout;
import dev.pathsmith.processor.explain.page.Page;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.repository.Repository;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes out what the queries of one repository mean and do. */
public final class Explainer {
  private Explainer() {}

  /** The text of a page and of each Datalog program, by file name. */
  public static Map<String, String> explain(
      Repository repository, List<Plan> plans, @Nullable Layout layout) {
    String stem = repository.sibling("").simpleName();
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    List<Page.Method> methods = new ArrayList<>();
    for (Plan plan : plans) {
      String id = unique(plan.query().method().name(), taken);
      String file = stem + "." + id + ".dl";
      Translation datalog = Datalog.translate(plan.query(), repository.schema());
      if (datalog instanceof Translation.Programs programs) {
        files.put(file, programs.header() + "\n" + programs.factored());
      }
      methods.add(new Page.Method(id, plan, PlanText.of(plan), datalog, file));
    }
    String title = String.join(".", repository.name().simpleNames());
    files.put(stem + ".html", Page.of(title, methods, layout));
    return files;
  }

  /** Numbers overloads, and names that only case tells apart, as some file systems cannot. */
  private static String unique(String name, Set<String> taken) {
    String id = name;
    for (int number = 2; !taken.add(id.toLowerCase(Locale.ROOT)); number++) {
      id = name + "." + number;
    }
    return id;
  }
}
