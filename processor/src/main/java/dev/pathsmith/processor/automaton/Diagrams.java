package dev.pathsmith.processor.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * Reduced, ordered decision diagrams: each maps the truth values of numbered tests to a number.
 * They are the disjoint classes of steps, without listing every combination of tests.
 *
 * <p>A diagram is an int. Equal functions are equal ints; a negative one is a leaf.
 */
final class Diagrams {
  private final Limits limits;
  private final List<Fork> forks = new ArrayList<>();
  private final Map<Fork, Integer> ids = new HashMap<>();

  /** If the test holds, one diagram; else another. Both ask only higher tests. */
  record Fork(int test, int yes, int no) {}

  Diagrams(Limits limits) {
    this.limits = limits;
  }

  static int leaf(int value) {
    return ~value;
  }

  static boolean isLeaf(int diagram) {
    return diagram < 0;
  }

  static int value(int leaf) {
    return ~leaf;
  }

  Fork fork(int diagram) {
    return forks.get(diagram);
  }

  /** 1 where a test holds, and 0 elsewhere. */
  int test(int test) {
    return of(test, leaf(1), leaf(0));
  }

  /** An operator on the values of two diagrams. Costs at most the product of their sizes. */
  int combine(int a, int b, IntBinaryOperator operator) {
    return combine(a, b, operator, new HashMap<>());
  }

  int map(int diagram, IntUnaryOperator operator) {
    return isLeaf(diagram)
        ? leaf(operator.applyAsInt(value(diagram)))
        : combine(diagram, leaf(0), (value, unused) -> operator.applyAsInt(value));
  }

  /** The values that a diagram can give, in a fixed order. */
  Set<Integer> values(int diagram) {
    Set<Integer> values = new LinkedHashSet<>();
    map(
        diagram,
        value -> {
          values.add(value);
          return 0;
        });
    return values;
  }

  private int combine(int a, int b, IntBinaryOperator operator, Map<Long, Integer> known) {
    limits.spend(30);
    long pair = ((long) a << 32) | (b & 0xffffffffL);
    Integer result = known.get(pair);
    if (result == null) {
      if (isLeaf(a) && isLeaf(b)) {
        result = leaf(operator.applyAsInt(value(a), value(b)));
      } else {
        int test = Math.min(firstTest(a), firstTest(b));
        int yes = combine(given(a, test, true), given(b, test, true), operator, known);
        result =
            of(test, yes, combine(given(a, test, false), given(b, test, false), operator, known));
      }
      known.put(pair, result);
    }
    return result;
  }

  private int firstTest(int diagram) {
    return isLeaf(diagram) ? Integer.MAX_VALUE : fork(diagram).test();
  }

  private int given(int diagram, int test, boolean holds) {
    return firstTest(diagram) != test ? diagram : holds ? fork(diagram).yes() : fork(diagram).no();
  }

  private int of(int test, int yes, int no) {
    if (yes == no) {
      return yes;
    }
    return ids.computeIfAbsent(
        new Fork(test, yes, no),
        fork -> {
          limits.spend(50);
          forks.add(fork);
          return forks.size() - 1;
        });
  }
}
