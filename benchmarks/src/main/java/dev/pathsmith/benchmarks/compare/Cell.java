package dev.pathsmith.benchmarks.compare;

import dev.pathsmith.benchmarks.engine.EngineKind;
import dev.pathsmith.benchmarks.measure.Table;
import dev.pathsmith.benchmarks.workload.Digest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One engine's outcome on one workload, or on loading one graph.
 *
 * @param nanos the time of a call, or the cap that it went over
 * @param bytes allocated by a call, or kept for each edge loaded
 */
record Cell(
    EngineKind engine, String name, Status status, double nanos, double bytes, Digest digest) {
  enum Status {
    TIMED,
    OVER,
    UNSUPPORTED,
    FAILED
  }

  static Cell without(EngineKind engine, String name, Status status) {
    return new Cell(engine, name, status, Double.NaN, Double.NaN, Digest.EMPTY);
  }

  /** Reads what {@link #line} wrote. */
  static Cell parse(String line) {
    String[] fields = line.split("\t", -1);
    return new Cell(
        EngineKind.valueOf(fields[0]),
        fields[1],
        Status.valueOf(fields[2]),
        Double.parseDouble(fields[3]),
        Double.parseDouble(fields[4]),
        new Digest(Long.parseLong(fields[5]), Long.parseLong(fields[6])));
  }

  String line() {
    return Stream.of(engine.name(), name, status, nanos, bytes, digest.size(), digest.hash())
        .map(Object::toString)
        .collect(Collectors.joining("\t"));
  }

  /** The time in milliseconds, or why there is none. */
  String time() {
    return switch (status) {
      case TIMED -> Table.millis(nanos);
      case OVER -> "over " + Table.number(nanos / 1e9) + " s";
      case UNSUPPORTED -> "cannot express";
      case FAILED -> "failed";
    };
  }
}
