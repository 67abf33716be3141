package org.phraselab.plugins.phrasetables.internal.moses;

import java.nio.file.Path;

/** One of the files to join; phrase tables have the lower numbers. */
record TextTable(int number, Path path, Kind kind, int scores) {
  /** What the lines of a file say. */
  enum Kind {
    PHRASES("source ||| target ||| scores"),
    PAIR_REORDERING("source ||| target ||| scores"),
    SOURCE_REORDERING("source ||| scores");

    private final String form;

    Kind(String form) {
      this.form = form;
    }

    String form() {
      return form;
    }
  }
}
