package dev.pathsmith.storage;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.storage.collect.ValueTable;
import dev.pathsmith.storage.value.Values;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ValueTableTest {
  @Test
  void numbersKeysAsAMapOfTheirCanonicalFormsDoes() {
    Random random = new Random(1);
    ValueTable table = new ValueTable(0);
    Map<Object, Integer> numbers = new HashMap<>();
    for (int i = 0; i < 60_000; i++) {
      Object key = key(random);
      int known = numbers.getOrDefault(Values.canonical(key), -1);
      assertThat(table.find(key)).isEqualTo(known);
      assertThat(table.add(key)).isEqualTo(known >= 0 ? known : numbers.size());
      numbers.putIfAbsent(Values.canonical(key), numbers.size());
    }
    ValueTable copy = table.copy();
    numbers.forEach((key, number) -> assertThat(copy.find(key)).isEqualTo(number));
  }

  @Test
  void longTextsAreToldApartWhetherOrNotTheirBeginningHasANumber() {
    Random random = new Random(2);
    ValueTable table = new ValueTable(0);
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < 60_000; i++) {
      // More beginnings than get a number, of which some are the beginnings of others.
      String key =
          "https://example.org/"
              + "d/".repeat(random.nextInt(3))
              + random.nextInt(i / 100 + 1)
              + (random.nextInt(20) == 0 ? "/š" : "/s")
              + "00000"
              + random.nextInt(40);
      assertThat(table.find(key)).isEqualTo(numbers.getOrDefault(key, -1));
      numbers.putIfAbsent(key, numbers.size());
      assertThat(table.add(key)).isEqualTo(numbers.get(key));
    }
    ValueTable copy = table.copy();
    numbers.forEach((key, number) -> assertThat(copy.find(key)).isEqualTo(number));
    assertThat(copy.add("https://example.org/0/s0000099")).isEqualTo(numbers.size());
    assertThat(table.find("https://example.org/0/s0000099")).isEqualTo(-1);
  }

  @Test
  void aTextIsNotTheNumberThatItsBytesSpell() {
    ValueTable table = new ValueTable(0);
    table.add("aaaaaaaa");
    table.add("a");
    assertThat(table.find(0x6161616161616161L)).isEqualTo(-1);
    assertThat(table.find(0x61)).isEqualTo(-1);
    assertThat(table.find(Character.valueOf('a'))).isEqualTo(1);
  }

  /** Keys that differ little, on both sides of each limit of their codes. */
  private static Object key(Random random) {
    long whole = (long) random.nextInt(-20, 20) << random.nextInt(64);
    char[] text = "a".repeat(random.nextInt(16)).toCharArray();
    for (int i = 0; i < 2 && text.length > 0; i++) {
      text[random.nextInt(text.length)] = "\0\1abÿĀš".charAt(random.nextInt(7));
    }
    return switch (random.nextInt(6)) {
      case 0 -> Long.valueOf(whole);
      case 1 -> BigInteger.valueOf(whole);
      case 2 -> new UUID(whole, 0);
      default -> new String(text);
    };
  }
}
