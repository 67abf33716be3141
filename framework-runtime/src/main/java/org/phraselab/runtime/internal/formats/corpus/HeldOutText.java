package org.phraselab.runtime.internal.formats.corpus;

import com.google.common.collect.Lists;
import java.util.List;
import org.phraselab.api.corpus.Sentence;

/**
 * A dev or test set, as it was typed.
 *
 * @param sentences the source, with its layers and labels
 * @param references one list for each reference translation, each as long as the source; none for a
 *     test set without a target
 */
public record HeldOutText(List<Sentence> sentences, List<List<String>> references) {
  /** The lines of all references. */
  public List<String> referenceLines() {
    return references.stream().flatMap(List::stream).toList();
  }

  /** The source lines. */
  public List<String> source() {
    return Lists.transform(sentences, Sentence::text);
  }
}
