package org.phraselab.runtime.internal.lab.records;

/**
 * One step of a run.
 *
 * @param name begins with the step's verb: {@code align}, {@code tune}, {@code decode}
 * @param key the cache key
 * @param digest of the step's output
 * @param bytes the size of that output
 * @param seconds what the step took in this run: next to nothing if it was cached
 * @param firstSeconds what it took when it was computed
 * @param outside whether it ran an outside program, and so is outside the promise of the same bytes
 */
public record StepRecord(
    String name,
    String key,
    String digest,
    long bytes,
    boolean cached,
    double seconds,
    double firstSeconds,
    boolean outside) {
  /** A step that runs no outside program. */
  public StepRecord(
      String name,
      String key,
      String digest,
      long bytes,
      boolean cached,
      double seconds,
      double firstSeconds) {
    this(name, key, digest, bytes, cached, seconds, firstSeconds, false);
  }

  /** The name's first word. */
  public String verb() {
    return name.replaceFirst("(?s)(?<=.)[^a-z].*", "");
  }
}
