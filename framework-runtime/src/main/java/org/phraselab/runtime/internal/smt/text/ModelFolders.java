package org.phraselab.runtime.internal.smt.text;

import java.nio.file.Path;

/** Where the text plugins keep what they learned about one language. */
record ModelFolders(Path root) {
  Path tokenizer() {
    return root.resolve("tokenizer");
  }

  Path caser() {
    return root.resolve("caser");
  }

  Path splitter() {
    return root.resolve("splitter");
  }

  /** The folder of the rewriter with this number, from 0. */
  Path rewriter(int number) {
    return root.resolve("rewriter-" + (number + 1));
  }
}
