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
}
