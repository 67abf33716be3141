package org.phraselab.runtime.internal.formats.corpus;

import java.util.List;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;

/** A parallel text with the key that names it, such as {@code corpus.train}. */
public record NamedCorpus(String key, CorpusBlock block) {
  /** The files that one side is made of. */
  public List<FileSpec> files(Side side) {
    if (!block.pairs().isEmpty()) {
      return block.pairs();
    }
    return side == Side.SOURCE ? block.source() : block.target();
  }
}
