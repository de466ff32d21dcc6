package dev.pathsmith.storage.persistent;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class PersistentCollectionsTest {
  private final Random random = new Random(1);

  @Test
  void everyVersionOfATrieStaysASortedMap() {
    IdentityHashMap<Trie<Integer>, TreeMap<Long, Integer>> versions = new IdentityHashMap<>();
    Trie<Integer> trie = Trie.empty();
    TreeMap<Long, Integer> model = new TreeMap<>();
    for (int version = 0; version < 200; version++) {
      Edit edit = new Edit();
      for (int step = 0; step < 10; step++) {
        long key = key();
        Long held = model.ceilingKey(key);
        if (held != null && random.nextInt(3) == 0) {
          trie = trie.without(held, edit).without(key, edit);
          model.keySet().removeAll(List.of(held, key));
        } else {
          trie = trie.with(key, version, edit);
          model.put(key, version);
        }
      }
      versions.put(trie, new TreeMap<>(model));
    }
    versions.forEach(
        (version, expected) -> {
          expected.forEach((key, value) -> assertThat(version.get(key)).isEqualTo(value));
          long low = key();
          long high = low | key();
          List<Long> keys = new ArrayList<>();
          version.forEachKey(low, high, keys::add);
          assertThat(keys).isEqualTo(List.copyOf(expected.subMap(low, true, high, true).keySet()));
        });
  }

  @Test
  void everyVersionOfBitsKeepsItsOwnIds() {
    List<Bits> versions = new ArrayList<>(List.of(Bits.EMPTY));
    List<Set<Integer>> models = new ArrayList<>(List.of(Set.of()));
    for (int version = 0; version < 200; version++) {
      int parent = random.nextInt(versions.size());
      Bits bits = versions.get(parent);
      Set<Integer> model = new TreeSet<>(models.get(parent));
      Edit edit = new Edit();
      for (int id : random.ints(4, 0, 100_000).toArray()) {
        bits = bits.with(id, edit);
        model.add(id);
      }
      versions.add(bits);
      models.add(model);
    }
    for (int version = 0; version < versions.size(); version++) {
      List<Integer> ids = new ArrayList<>();
      versions.get(version).forEach(ids::add);
      assertThat(ids).isEqualTo(List.copyOf(models.get(version)));
      assertThat(ids.stream().allMatch(versions.get(version)::has)).isTrue();
    }
  }

  @Test
  void keysWithOneHashStayApart() {
    HashTrie<String, Integer> both =
        HashTrie.<String, Integer>empty().with("Aa", 1, new Edit()).with("BB", 2, new Edit());
    HashTrie<String, Integer> one = both.with("Aa", null, new Edit());
    assertThat(Arrays.asList(both.get("Aa"), one.get("Aa"), one.get("BB")))
        .containsExactly(1, null, 2)
        .inOrder();
  }

  private long key() {
    return random.nextLong() >>> (1 + random.nextInt(63));
  }
}
