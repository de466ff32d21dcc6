package dev.pathsmith.processor.explain.page;

import dev.pathsmith.processor.automaton.Automata;
import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.automaton.Difficulty;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.explain.diagram.AutomatonDiagram;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.plan.Op;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.syntax.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the page says of each path expression: its automaton, its class and its searches. */
final class PathSection {
  private final Html html;
  private final Figures figures;
  private final Plan plan;

  PathSection(Html html, Figures figures, Plan plan) {
    this.html = html;
    this.figures = figures;
    this.plan = plan;
  }

  void write() {
    plan.query().parts().stream().flatMap(part -> linksOf(part.phases())).forEach(this::link);
  }

  private void link(Constraint.Link link) {
    html.open("h3").text("Automaton of ").element("code", link.regex().print()).close("h3");
    List<Op.Search> searches = searches(link);
    try {
      automata(link, searches);
      Difficulty difficulty = Automata.of(link, false, List.of()).difficulty();
      html.open("p")
          .text("The expression is ")
          .element("b", difficulty.name())
          .text(": " + Costs.meaning(difficulty))
          .text(link.mode() == Mode.WALK ? " This link is a WALK, which may repeat." : "")
          .close("p");
    } catch (Rejection tooLarge) {
      // The plan may have needed less: no class, or its variables as constants.
      html.element("p", "No more can be shown: " + tooLarge.getMessage() + ".", "class", "aside");
    }
    searches.stream().map(Costs::search).distinct().forEach(cost -> html.element("p", cost));
  }

  private void automata(Constraint.Link link, List<Op.Search> searches) {
    Automaton written = Automata.of(link, false, link.valueVariables()).automaton();
    figures.show(AutomatonDiagram.of(written), "The minimal automaton");
    if (searches.stream().anyMatch(Op.Search::reversed)) {
      Automaton reverse = Automata.of(link, true, link.valueVariables()).automaton();
      html.element("p", "From its end, as it is searched:", "class", "aside");
      figures.show(AutomatonDiagram.of(reverse), "The minimal automaton of the reverse");
    }
  }

  /** The planner copies links, but a copy keeps its place in the query. */
  private List<Op.Search> searches(Constraint.Link link) {
    return plan.allOps().stream()
        .flatMap(PathSection::searchOf)
        .filter(search -> search.link().span().equals(link.span()))
        .toList();
  }

  private static Stream<Op.Search> searchOf(Op op) {
    if (op instanceof Op.CountEnds count) {
      return Stream.of(count.search());
    } else if (op instanceof Op.CountPairs pairs) {
      return Stream.of(pairs.search());
    } else if (op instanceof Op.ReturnEnds ends) {
      return Stream.of(ends.search());
    }
    return op instanceof Op.Search search ? Stream.of(search) : Stream.empty();
  }

  private static Stream<Constraint.Link> linksOf(List<Phase> phases) {
    List<Constraint.Link> links = new ArrayList<>();
    for (Phase phase : phases) {
      if (phase instanceof Phase.Match match) {
        collect(match.constraints(), links);
      } else if (phase instanceof Phase.Join join) {
        join.blocks().forEach(block -> linksOf(block.phases()).forEach(links::add));
      }
    }
    return links.stream();
  }

  private static void collect(List<Constraint> constraints, List<Constraint.Link> links) {
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Link link) {
        links.add(link);
      } else if (constraint instanceof Constraint.Box box) {
        box.branches().forEach(branch -> collect(branch.constraints(), links));
      }
    }
  }
}
