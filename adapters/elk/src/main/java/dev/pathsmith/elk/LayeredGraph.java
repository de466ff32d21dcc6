package dev.pathsmith.elk;

import dev.pathsmith.processor.explain.layout.Placement;
import dev.pathsmith.processor.explain.layout.Placement.Area;
import dev.pathsmith.processor.explain.layout.Placement.Course;
import dev.pathsmith.processor.explain.layout.Placement.Point;
import dev.pathsmith.processor.explain.layout.Sketch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.SelfLoopOrderingStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A sketch as ELK's graph, and ELK's answer as a placement. */
final class LayeredGraph {
  private static final double MARGIN = 12;

  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> nodes = new ArrayList<>();
  private final List<ElkEdge> edges = new ArrayList<>();
  private final Direction direction;

  LayeredGraph(Sketch sketch, Direction direction) {
    this.direction = direction;
    configure(root, MARGIN);
    for (Sketch.Box box : sketch.boxes()) {
      ElkNode node =
          ElkGraphUtil.createNode(box.parent() == Sketch.TOP ? root : nodes.get(box.parent()));
      node.setDimensions(box.width(), box.height());
      // Stacked, as they are by default, the outer loops cut through the inner ones' captions.
      node.setProperty(
          LayeredOptions.EDGE_ROUTING_SELF_LOOP_ORDERING, SelfLoopOrderingStrategy.SEQUENCED);
      nodes.add(node);
    }
    nodes.stream().filter(ElkNode::isHierarchical).forEach(this::frame);
    sketch.lines().forEach(this::connect);
  }

  Placement place() {
    new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
    return new Placement(
        root.getWidth(),
        root.getHeight(),
        nodes.stream().map(node -> area(node, node.getParent())).toList(),
        edges.stream().map(LayeredGraph::course).toList());
  }

  /** Options are not inherited, so each node that holds others gets them all. */
  private void configure(ElkNode parent, double top) {
    parent.setProperty(LayeredOptions.DIRECTION, direction);
    parent.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    parent.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    parent.setProperty(LayeredOptions.PADDING, new ElkPadding(top, MARGIN, MARGIN, MARGIN));
    parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 22.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 16.0);
    parent.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
    parent.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0);
  }

  private void frame(ElkNode node) {
    configure(node, node.getHeight());
    node.setProperty(LayeredOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE));
    node.setProperty(
        LayeredOptions.NODE_SIZE_MINIMUM, new KVector(node.getWidth(), node.getHeight()));
  }

  private void connect(Sketch.Line line) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(line.from()), nodes.get(line.to()));
    if (line.width() > 0) {
      // ELK leaves out a label that has no text.
      ElkGraphUtil.createLabel("caption", edge).setDimensions(line.width(), line.height());
    }
    edges.add(edge);
  }

  private static Course course(ElkEdge edge) {
    ElkNode origin = edge.getContainingNode();
    List<Point> points =
        ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
            .map(point -> ElkUtil.toAbsolute(point, origin))
            .map(point -> new Point(point.x, point.y))
            .toList();
    return new Course(
        points,
        edge.getLabels().isEmpty() ? new Area(0, 0, 0, 0) : area(edge.getLabels().get(0), origin));
  }

  private static Area area(ElkShape shape, ElkNode origin) {
    KVector corner = ElkUtil.toAbsolute(new KVector(shape.getX(), shape.getY()), origin);
    return new Area(corner.x, corner.y, shape.getWidth(), shape.getHeight());
  }
}
