package org.phraselab.api.align;

import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;

/**
 * A sentence pair with all that the aligner found in it. Links are written source-target. A pair
 * that the filter left out has no words.
 *
 * @param forward the links that the forward direction chose
 * @param reverse the links that the reverse direction chose
 */
@Experimental
public record LinkEvidence(
    Phrase source, Phrase target, Links forward, Links reverse, Posteriors posteriors) {}
