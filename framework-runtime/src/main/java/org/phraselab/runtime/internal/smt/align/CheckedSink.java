package org.phraselab.runtime.internal.smt.align;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

/** Holds an aligner to its contract, so that its mistake does not surface in a later step. */
final class CheckedSink implements LinkSink {
  private final ParallelCorpus corpus;
  private final Set<Direction> directions;
  private final boolean withPosteriors;
  private final Output out;
  private int pair;
  private boolean posteriorsMissing;

  /** Takes each pair's checked results. What was not asked for is meaningless. */
  @FunctionalInterface
  interface Output {
    void add(Links forward, Links reverse, Posteriors posteriors) throws IOException;
  }

  CheckedSink(
      ParallelCorpus corpus, Set<Direction> directions, boolean withPosteriors, Output out) {
    this.corpus = corpus;
    this.directions = directions;
    this.withPosteriors = withPosteriors;
    this.out = out;
  }

  /** Aligns the corpus into this sink. */
  void run(Aligner aligner) throws IOException {
    aligner.align(corpus, this);
    if (pair < corpus.size()) {
      throw new IllegalStateException(
          "the aligner gave links for " + pair + " of " + corpus.size() + " pairs");
    }
  }

  /** What to tell the user if posteriors were wanted and the aligner had none. */
  Optional<String> notice() {
    return posteriorsMissing
        ? Optional.of(
            "This aligner gives no posteriors, so each direction's links count as certain.")
        : Optional.empty();
  }

  @Override
  public boolean wants(Direction direction) {
    return directions.contains(direction);
  }

  @Override
  public boolean wantsPosteriors() {
    return withPosteriors;
  }

  @Override
  public void add(Links forward, Links reverse) throws IOException {
    checkLinks(forward, reverse);
    int words = corpus.source().length(pair) + corpus.target().length(pair);
    posteriorsMissing |= withPosteriors && forward.size() + reverse.size() > 0;
    out.add(
        forward,
        reverse,
        withPosteriors ? Posteriors.certain(forward, reverse, words) : Posteriors.NONE);
    pair++;
  }

  @Override
  public void add(Links forward, Links reverse, Posteriors posteriors) throws IOException {
    checkLinks(forward, reverse);
    checkFit(posteriors.links());
    out.add(forward, reverse, posteriors);
    pair++;
  }

  private void checkLinks(Links forward, Links reverse) {
    if (pair == corpus.size()) {
      throw new IllegalStateException("the aligner gave links for more than " + pair + " pairs");
    }
    for (Direction direction : directions) {
      checkFit(direction == Direction.FORWARD ? forward : reverse);
    }
  }

  private void checkFit(Links links) {
    if (!links.fits(corpus.source().length(pair), corpus.target().length(pair))) {
      throw new IllegalStateException(
          "the aligner's links lie outside sentence pair " + (pair + 1) + ": " + links);
    }
  }
}
