package org.phraselab.api;

/** Tells the user how far long work has come: a bar on a terminal, plain lines elsewhere. */
public interface Progress {
  /** Begins a piece of work of {@code total} units, or of unknown size if that is negative. */
  Meter start(String what, long total);

  /** One piece of work. Any thread may advance it. */
  interface Meter extends AutoCloseable {
    /** Counts more units as done. */
    void advance(long units);

    @Override
    default void close() {}
  }

  /** Progress that shows nothing. */
  static Progress silent() {
    return (what, total) -> units -> {};
  }
}
