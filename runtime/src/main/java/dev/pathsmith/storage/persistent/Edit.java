package dev.pathsmith.storage.persistent;

import java.util.concurrent.atomic.AtomicLong;

/**
 * One thread's run of changes to persistent collections. What it has already copied, it changes in
 * place, so the versions between its first and its last must not be kept.
 */
public final class Edit {
  private static final AtomicLong LAST = new AtomicLong();

  final long stamp = LAST.incrementAndGet();
}
