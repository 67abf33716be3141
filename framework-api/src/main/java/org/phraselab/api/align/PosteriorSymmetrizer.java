package org.phraselab.api.align;

import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Links;

/**
 * A symmetrizer that sees the words and each link's posterior probability. It may choose links that
 * neither direction has. With an aligner that has no posteriors, it gets {@link
 * Posteriors#certain}.
 */
@Experimental
@FunctionalInterface
public interface PosteriorSymmetrizer extends Symmetrizer {
  /** The links of one sentence pair, which has words on both sides. */
  Links symmetrize(LinkEvidence pair);

  /** Not called: the framework passes the whole evidence. */
  @Override
  default Links symmetrize(Links forward, Links reverse) {
    throw new UnsupportedOperationException("this symmetrizer needs the words and posteriors");
  }
}
