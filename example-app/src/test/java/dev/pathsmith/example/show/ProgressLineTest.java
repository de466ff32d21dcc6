package dev.pathsmith.example.show;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void appearsOnlyOnceALoadIsLongAndIsWiped() {
    List<String> written = new ArrayList<>();
    AtomicLong nanos = new AtomicLong();
    try (ProgressLine line = new ProgressLine(written::add, nanos::get)) {
      line.update("a", 10, 0.1);
      nanos.set(1_000_000_000);
      line.update("a", 1000, 0.5);
    }
    assertThat(written)
        .containsExactly("\ra: 50%, 1,000 read", "\r" + " ".repeat(18) + "\r")
        .inOrder();
  }
}
