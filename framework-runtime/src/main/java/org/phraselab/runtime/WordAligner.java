package org.phraselab.runtime;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.phraselab.api.Experimental;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.runtime.internal.smt.align.FoundLinks;
import org.phraselab.runtime.internal.smt.align.LoadedAligner;

/** A saved word aligner that stays loaded. Threads may share it. */
@Experimental
public final class WordAligner {
  private static final FoundLinks.Request ALL = new FoundLinks.Request(Set.of(), true, true);

  private final LoadedAligner aligner;

  /**
   * The alignment of one sentence pair.
   *
   * @param links the symmetrized links, source-target
   * @param posteriors each link's probability, and the pair's score
   */
  public record Result(Links links, Posteriors posteriors) {}

  WordAligner(LoadedAligner aligner) {
    this.aligner = aligner;
  }

  /** Aligns a tokenized sentence with its translation, as {@code phraselab align --model} does. */
  public Result align(String source, String target) throws IOException {
    FoundLinks found = aligner.align(List.of(source), List.of(target), ALL);
    return new Result(found.symmetrized(0), found.posteriors(0));
  }
}
