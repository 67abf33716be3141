package org.phraselab.runtime.internal.formats.corpus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

  /** Those and the files of its layers and labels, by the keys that name them. */
  public Map<String, List<FileSpec>> filesByKey(Side side) {
    Map<String, List<FileSpec>> all = new LinkedHashMap<>();
    all.put(block.pairs().isEmpty() ? key + "." + side.key() : key, files(side));
    block.annotations().byKey(side).forEach((name, files) -> all.put(key + "." + name, files));
    return all;
  }

  /** Every file of the block, once. */
  public List<FileSpec> allFiles() {
    return Stream.of(Side.values())
        .flatMap(side -> filesByKey(side).values().stream())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
