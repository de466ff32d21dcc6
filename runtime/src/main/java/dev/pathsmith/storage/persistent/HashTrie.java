package dev.pathsmith.storage.persistent;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A map by {@code equals}. */
public final class HashTrie<K, V> {
  private final Trie<Entry<K, V>> buckets;

  private HashTrie(Trie<Entry<K, V>> buckets) {
    this.buckets = buckets;
  }

  /** The map without entries. */
  public static <K, V> HashTrie<K, V> empty() {
    return new HashTrie<>(Trie.empty());
  }

  /** The value of a key, or null. */
  public @Nullable V get(K key) {
    for (Entry<K, V> entry = buckets.get(hash(key)); entry != null; entry = entry.next) {
      if (entry.key.equals(key)) {
        return entry.value;
      }
    }
    return null;
  }

  /** The value of a key, or the fallback. */
  public V getOrDefault(K key, V fallback) {
    V value = get(key);
    return value == null ? fallback : value;
  }

  /** The map with this entry, or without the key if the value is null. */
  public HashTrie<K, V> with(K key, @Nullable V value, Edit edit) {
    long hash = hash(key);
    Entry<K, V> bucket = value == null ? null : new Entry<>(key, value, null);
    for (Entry<K, V> entry = buckets.get(hash); entry != null; entry = entry.next) {
      if (!entry.key.equals(key)) {
        bucket = new Entry<>(entry.key, entry.value, bucket);
      }
    }
    return new HashTrie<>(
        bucket == null ? buckets.without(hash, edit) : buckets.with(hash, bucket, edit));
  }

  /** Gives every entry. */
  public void forEach(BiConsumer<K, V> action) {
    buckets.forEachKey(
        hash -> {
          for (Entry<K, V> entry = buckets.get(hash); entry != null; entry = entry.next) {
            action.accept(entry.key, entry.value);
          }
        });
  }

  private static long hash(Object key) {
    // Long's own hash is the same for all pairs of ints with one XOR.
    return key instanceof Long whole
        ? whole & Long.MAX_VALUE
        : Integer.toUnsignedLong(key.hashCode());
  }

  private record Entry<K, V>(K key, V value, @Nullable Entry<K, V> next) {}
}
