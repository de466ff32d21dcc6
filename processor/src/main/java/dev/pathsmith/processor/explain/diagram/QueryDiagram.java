package dev.pathsmith.processor.explain.diagram;

import dev.pathsmith.processor.explain.diagram.Diagram.Form;
import dev.pathsmith.processor.explain.diagram.Diagram.Text;
import dev.pathsmith.processor.explain.diagram.Diagram.Tone;
import dev.pathsmith.processor.explain.layout.Sketch;
import dev.pathsmith.processor.syntax.Clause;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.PathExpr;
import dev.pathsmith.processor.syntax.Pattern;
import dev.pathsmith.processor.syntax.QueryTree;
import dev.pathsmith.processor.syntax.Update;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part of a query as a graph, in the manner of G and QGRAPH. An instance is one scope. */
public final class QueryDiagram {
  private final Canvas canvas;
  private final Captions captions;
  private final int frame;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Map<String, Integer> keyedNodes = new HashMap<>();
  private final Map<String, List<Text>> edges = new LinkedHashMap<>();

  private QueryDiagram(Canvas canvas, Captions captions, int frame) {
    this.canvas = canvas;
    this.captions = captions;
    this.frame = frame;
  }

  /** The diagram of a part of the query with this text. */
  public static Diagram of(QueryTree.Part part, String query) {
    QueryDiagram top = new QueryDiagram(new Canvas(), new Captions(query), Sketch.TOP);
    part.clauses().forEach(top::clause);
    if (part.construct() != null) {
      top.made("CONSTRUCT", part.construct());
    }
    part.updates().forEach(top::update);
    if (part.returned() != null) {
      top.note(top.captions.quote(part.returned().span()));
    }
    return top.canvas.finish();
  }

  private void clause(Clause clause) {
    if (clause instanceof Clause.Match match) {
      if (match.differentNodes()) {
        note("DIFFERENT NODES");
      }
      pattern(match.pattern());
    } else if (clause instanceof Clause.Let let) {
      note("LET " + spell(let.name()) + " = " + captions.quote(let.value().span()));
    } else if (clause instanceof Clause.Filter filter) {
      note("FILTER " + captions.quote(filter.condition().span()));
    } else if (clause instanceof Clause.Unwind unwind) {
      note("UNWIND " + captions.quote(unwind.values().span()) + " AS " + spell(unwind.name()));
    } else if (clause instanceof Clause.Build build) {
      build(build.made());
    } else if (clause instanceof Clause.Join join) {
      framed(
          Text.plain("JOIN"), join.branches(), (inner, clauses) -> clauses.forEach(inner::clause));
    }
  }

  private void pattern(Pattern pattern) {
    pattern.chains().forEach(chain -> chain(chain, Tone.PLAIN));
    for (Pattern.Box box : pattern.boxes()) {
      framed(
          captions.count(box.count()), box.branches(), (inner, body) -> inner.seeing(this, body));
    }
    if (pattern.where() != null) {
      note("WHERE " + captions.quote(pattern.where().span()));
    }
  }

  private void seeing(QueryDiagram outer, Pattern body) {
    nodes.putAll(outer.nodes);
    keyedNodes.putAll(outer.keyedNodes);
    pattern(body);
  }

  /** Draws each branch in a scope of its own. Its names can be used afterwards. */
  private <T> void framed(Text heading, List<T> branches, BiConsumer<QueryDiagram, T> draw) {
    int outer = frame(frame, heading);
    List<QueryDiagram> scopes = new ArrayList<>();
    for (T branch : branches) {
      int own =
          branches.size() == 1
              ? outer
              : frame(outer, Text.plain(scopes.isEmpty() ? "either" : "or"));
      QueryDiagram inner = new QueryDiagram(canvas, captions, own);
      draw.accept(inner, branch);
      scopes.add(inner);
    }
    for (QueryDiagram inner : scopes) {
      inner.nodes.forEach(nodes::putIfAbsent);
      inner.edges.forEach(edges::putIfAbsent);
    }
  }

  private int frame(int parent, Text heading) {
    int shape = canvas.shape(Form.FRAME, parent, Tone.PLAIN);
    canvas.caption(shape).add(heading);
    return shape;
  }

  private void chain(Pattern.Chain chain, Tone tone) {
    List<Integer> ends = chain.nodes().stream().map(node -> node(node, tone)).toList();
    for (int i = 0; i < chain.links().size(); i++) {
      Pattern.Link link = chain.links().get(i);
      int turned = link.arrow() == Pattern.Arrow.LEFT ? 1 : 0;
      List<Text> caption =
          canvas.arrow(
              frame,
              ends.get(i + turned),
              ends.get(i + 1 - turned),
              link.arrow() != Pattern.Arrow.NONE,
              link instanceof Pattern.PathLink path && repeats(path.path()),
              tone);
      caption.addAll(captions.link(link, tone));
      if (link.name() != null) {
        edges.putIfAbsent(link.name().text(), caption);
      }
    }
  }

  private int node(Pattern.Node node, Tone tone) {
    String title = captions.title(node);
    Supplier<Integer> fresh = () -> canvas.shape(Form.NODE, frame, tone);
    int shape;
    if (node.name() != null) {
      shape = nodes.computeIfAbsent(node.name().text(), name -> fresh.get());
    } else if (node.key() != null && node.count() == null) {
      shape = keyedNodes.computeIfAbsent(title, key -> fresh.get());
    } else {
      shape = fresh.get();
    }
    List<Text> lines = new ArrayList<>(captions.details(node, tone));
    if (!canvas.isWithin(shape, frame)) {
      // What a box asks of a node outside it holds only for the box.
      if (node.name() != null && node.key() != null) {
        note(title);
      }
      lines.forEach(line -> note(title + " " + line.text()));
      return shape;
    }
    List<Text> caption = canvas.caption(shape);
    if (!title.isEmpty() && (caption.isEmpty() || (node.name() != null && node.key() != null))) {
      lines.add(0, new Text(title, tone));
    }
    lines.stream().filter(line -> !caption.contains(line)).forEach(caption::add);
    return shape;
  }

  private void made(String keyword, Clause.Made made) {
    made.chains().forEach(chain -> chain(chain, Tone.CHANGE));
    made.copies().forEach(name -> change(name, keyword + " " + spell(name)));
  }

  private void build(Clause.Made made) {
    made("BUILD", made);
    Stream<@Nullable Name> inChains =
        made.chains().stream().flatMap(chain -> chain.nodes().stream()).map(Pattern.Node::name);
    Set<String> kept = new HashSet<>();
    inChains.filter(Objects::nonNull).forEach(name -> kept.add(name.text()));
    made.copies().forEach(name -> kept.add(name.text()));
    nodes.keySet().retainAll(kept);
    edges.clear();
  }

  private void update(Update update) {
    if (update instanceof Update.Insert insert) {
      insert.chains().forEach(chain -> chain(chain, Tone.CHANGE));
    } else if (update instanceof Update.Label label) {
      change(label.target(), (label.add() ? "SET :" : "REMOVE :") + spell(label.label()));
    } else if (update instanceof Update.Assign assign) {
      String sign =
          switch (assign.how()) {
            case REPLACE -> " = ";
            case ADD -> " += ";
            case REMOVE -> " -= ";
          };
      change(
          assign.target(),
          "SET " + spell(assign.property()) + sign + captions.quote(assign.value().span()));
    } else if (update instanceof Update.Delete delete) {
      change(delete.target(), delete.detach() ? "DETACH DELETE" : "DELETE");
    }
  }

  /** Writes a change on its node or link, or in a note if the target is in no chain. */
  private void change(Name target, String text) {
    Integer node = nodes.get(target.text());
    List<Text> caption = node != null ? canvas.caption(node) : edges.get(target.text());
    if (caption != null) {
      caption.add(new Text(text, Tone.CHANGE));
    } else {
      canvas.caption(frame).add(new Text(spell(target) + ": " + text, Tone.CHANGE));
    }
  }

  private void note(String text) {
    canvas.caption(frame).add(Text.plain(text));
  }

  private static String spell(Name name) {
    return Name.spell(name.text());
  }

  private static boolean repeats(PathExpr path) {
    if (path instanceof PathExpr.Repeat repeat) {
      return repeat.max() > 1 || repeats(repeat.body());
    } else if (path instanceof PathExpr.Inverse inverse) {
      return repeats(inverse.body());
    } else if (path instanceof PathExpr.Sequence sequence) {
      return sequence.parts().stream().anyMatch(QueryDiagram::repeats);
    }
    return path instanceof PathExpr.Choice choice
        && choice.options().stream().anyMatch(QueryDiagram::repeats);
  }
}
