package dev.pathsmith.benchmarks.race;

import static java.util.Objects.requireNonNull;

import dev.pathsmith.benchmarks.measure.Passes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** One question: its arguments, Pathsmith's call, and the rivals. */
public final class Race<A> {
  private static final int ROUNDS = 2;
  private static final int DATABASE_ALLOWANCE = 2;
  private static final Duration SLOW_CALL = Duration.ofMillis(500);

  private final List<A> arguments;
  private final Function<A, Object> pathsmith;
  private final List<Rival<A>> rivals;

  /** A race over these arguments, in this order. */
  public Race(List<A> arguments, Function<A, Object> pathsmith, List<Rival<A>> rivals) {
    this.arguments = arguments;
    this.pathsmith = pathsmith;
    this.rivals = rivals;
  }

  /** Compares and then times each rival. A database gets only the calls that it has time for. */
  public List<Result> run(Duration time) {
    List<Entrant> entrants = rivals.stream().map(Entrant::new).toList();
    long[] spent = compare(entrants, time.toNanos() * DATABASE_ALLOWANCE);
    long mean = LongStream.of(spent).sum() / spent.length;
    // They take turns, so that a slow spell of the machine does not fall on one alone.
    Duration turn = time.dividedBy(ROUNDS);
    Map<Integer, Double> ours = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (int calls : entrants.stream().mapToInt(entrant -> entrant.calls).distinct().toArray()) {
        ours.merge(calls, nanos(pathsmith, calls, mean, turn), Math::min);
      }
      for (Entrant entrant : entrants) {
        entrant.best =
            Math.min(
                entrant.best,
                nanos(entrant.rival.call(), entrant.calls, entrant.spent / entrant.calls, turn));
      }
    }
    return entrants.stream()
        .map(
            entrant ->
                new Result(
                    entrant.rival,
                    entrant.calls,
                    entrant.rows,
                    spent[0],
                    requireNonNull(ours.get(entrant.calls)),
                    entrant.best))
        .toList();
  }

  // Returns the time that each of Pathsmith's calls took.
  private long[] compare(List<Entrant> entrants, long allowance) {
    long[] spent = new long[arguments.size()];
    for (int i = 0; i < spent.length; i++) {
      A argument = arguments.get(i);
      long start = System.nanoTime();
      Object ours = pathsmith.apply(argument);
      spent[i] = System.nanoTime() - start;
      for (Entrant entrant : entrants) {
        if (!entrant.rival.database() || entrant.spent <= allowance) {
          entrant.mustGive(ours, argument);
        }
      }
    }
    return spent;
  }

  // Keeping the answers would time the garbage collector, so only their sizes are kept.
  private double nanos(Function<A, Object> call, int count, long nanosWhenCompared, Duration time) {
    List<A> compared = arguments.subList(0, count);
    if (nanosWhenCompared >= SLOW_CALL.toNanos()) {
      long start = System.nanoTime();
      for (A argument : compared) {
        var unused = call.apply(argument);
      }
      double mean = (System.nanoTime() - start) / (double) count;
      // A call that is slow every time is warm by now. One that was slow only at first is not.
      if (mean >= SLOW_CALL.toNanos()) {
        return mean;
      }
    }
    List<Supplier<Object>> calls = new ArrayList<>();
    compared.forEach(argument -> calls.add(() -> rows(call.apply(argument))));
    return Passes.of(calls, time).nanos();
  }

  private static boolean same(Object ours, Object theirs) {
    if (ours instanceof List<?> our && theirs instanceof List<?> their) {
      return our.size() == their.size() && new HashSet<>(our).equals(new HashSet<>(their));
    }
    return ours.equals(theirs);
  }

  private static int rows(Object answer) {
    if (answer instanceof List<?> list) {
      return list.size();
    }
    return answer.equals(false) || answer.equals(Optional.empty()) ? 0 : 1;
  }

  /** A rival, with what has been measured of it so far. */
  private final class Entrant {
    final Rival<A> rival;
    int calls;
    long rows;
    long spent;
    double best = Double.POSITIVE_INFINITY;

    Entrant(Rival<A> rival) {
      this.rival = rival;
    }

    void mustGive(Object ours, A argument) {
      long start = System.nanoTime();
      Object theirs = rival.call().apply(argument);
      spent += System.nanoTime() - start;
      if (!same(ours, theirs)) {
        throw new IllegalStateException("Pathsmith and " + rival.name() + " differ on " + argument);
      }
      calls++;
      rows += rows(ours);
    }
  }
}
