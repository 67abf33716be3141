package org.phraselab.runtime.internal.smt.tune;

import java.util.List;
import java.util.Set;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.Weights;

/**
 * What to tune, and on what.
 *
 * @param held what keeps its starting weight: dense scores by their name in the model, and all
 *     scores of a feature, sparse ones too, by the feature's name
 */
public record TuningTask(
    Model model,
    SearchStrategy search,
    Weights start,
    Set<String> held,
    List<DevSentence> dev,
    long seed) {

  /** The tokens of a source sentence and of each of its references, as the model sees text. */
  public record DevSentence(List<String> source, List<List<String>> references) {}
}
