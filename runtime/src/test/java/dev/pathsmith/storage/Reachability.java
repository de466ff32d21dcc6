package dev.pathsmith.storage;

import java.lang.ref.WeakReference;

/** Tells whether the collector can take an object. */
final class Reachability {
  private Reachability() {}

  static boolean isCollected(WeakReference<?> reference) {
    for (int attempt = 0; attempt < 10 && reference.get() != null; attempt++) {
      System.gc();
    }
    return reference.get() == null;
  }
}
