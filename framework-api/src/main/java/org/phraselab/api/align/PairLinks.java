package org.phraselab.api.align;

import java.util.List;
import org.phraselab.api.corpus.Links;

/**
 * What a file says about one sentence pair.
 *
 * @param all the sure and the possible links
 * @param line where the pair begins in the file
 * @param sourceWords empty unless the file holds the sentences too
 */
record PairLinks(
    Links sure, Links all, long line, List<String> sourceWords, List<String> targetWords) {
  PairLinks(Links sure, Links all, long line) {
    this(sure, all, line, List.of(), List.of());
  }

  PairLinks transposed() {
    return new PairLinks(sure.transposed(), all.transposed(), line, targetWords, sourceWords);
  }
}
