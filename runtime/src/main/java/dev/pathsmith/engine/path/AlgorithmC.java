package dev.pathsmith.engine.path;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.engine.step.Ints;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.engine.step.Steps;

/**
 * Algorithm C of Mendelzon and Wood (1989): a depth-first search over simple paths that marks a
 * node and state as finished only if no conflict arose beneath it.
 *
 * <p>It departs from the paper twice. A frame that exits with a conflict undoes every mark made
 * beneath it: those marks took for granted that this frame's node would be searched in full. And an
 * edge back to the start is no conflict, as the start is on every path.
 */
final class AlgorithmC {
  private final Budget budget;
  private final Steps steps;
  private final Mode mode;
  private final Hardness hardness;
  private final Pairs finished = new Pairs();
  private final Moves moves = new Moves();

  // The stack: its nodes, and for each frame its state, moves, earlier marks and conflict flag.
  private final Pairs stack = new Pairs();
  private final Ints states = new Ints();
  private final Ints firstMove = new Ints();
  private final Ints marksBefore = new Ints();
  private final Ints conflicted = new Ints();

  AlgorithmC(Budget budget, Steps steps, Mode mode, Hardness hardness) {
    this.budget = budget;
    this.steps = steps;
    this.mode = mode;
    this.hardness = hardness;
  }

  /** Adds the ends that it finds within {@code allowance} moves, and says whether they are all. */
  boolean search(int nodeLimit, int start, NodeSet ends, long allowance) {
    finished.reset(nodeLimit, steps.stateCount());
    stack.reset(nodeLimit, 1);
    moves.clear();
    long work = push(start, steps.start(start), ends);
    while (stack.size() > 0 && work <= allowance) {
      budget.tick();
      int top = stack.size() - 1;
      if (moves.size() == firstMove.get(top)) {
        pop(top);
        continue;
      }
      int node = moves.node(moves.size() - 1);
      int state = moves.state(moves.size() - 1);
      moves.truncate(moves.size() - 1);
      int frame = stack.indexOf(node, 0);
      if (frame == 0) {
        if (mode == Mode.SIMPLE && steps.accepts(state)) {
          ends.add(start);
        }
      } else if (!finished.has(node, state)) {
        if (frame == Pairs.ABSENT) {
          work += push(node, state, ends);
        } else if (!hardness.covers(states.get(frame), state)) {
          conflicted.set(top, 1);
        }
      }
    }
    return stack.size() == 0;
  }

  private int push(int node, int state, NodeSet ends) {
    int frame = stack.size();
    stack.add(node, 0);
    states.set(frame, state);
    firstMove.set(frame, moves.size());
    marksBefore.set(frame, finished.size());
    conflicted.set(frame, 0);
    if (steps.accepts(state)) {
      ends.add(node);
    }
    steps.expand(node, state, moves);
    return 1 + moves.size() - firstMove.get(frame);
  }

  private void pop(int frame) {
    if (conflicted.get(frame) == 0) {
      finished.add(stack.id(frame), states.get(frame));
    } else {
      finished.truncate(marksBefore.get(frame));
      conflicted.set(Math.max(0, frame - 1), 1);
    }
    stack.truncate(frame);
  }
}
