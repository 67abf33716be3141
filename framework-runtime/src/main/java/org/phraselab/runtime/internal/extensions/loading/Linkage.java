package org.phraselab.runtime.internal.extensions.loading;

/** Finds the classes that an extension needs and lacks, before it is used. */
final class Linkage {
  private Linkage() {}

  static void check(Class<?> extension) throws ClassNotFoundException {
    var unused = extension.getDeclaredMethods();
  }
}
