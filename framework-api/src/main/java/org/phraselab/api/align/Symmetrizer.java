package org.phraselab.api.align;

import org.phraselab.api.Component;
import org.phraselab.api.corpus.Links;

/**
 * Merges the links of the two directions. To see the words and the links' probabilities too,
 * implement {@link PosteriorSymmetrizer}; to learn from the corpus, {@link TrainedSymmetrizer}.
 */
public interface Symmetrizer extends Component {
  /** The links of one sentence pair. Both arguments and the result are written source-target. */
  Links symmetrize(Links forward, Links reverse);
}
