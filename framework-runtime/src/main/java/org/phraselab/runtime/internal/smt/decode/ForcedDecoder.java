package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import java.util.Optional;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.runtime.internal.smt.decode.Diagnosis.Verdict;

/** Decodes toward a reference, to tell search errors from model errors. Threads share it. */
public final class ForcedDecoder {
  // Sums in another order differ by less than this.
  private static final double TOLERANCE = 1e-9;

  private final Decoder decoder;

  public ForcedDecoder(Decoder decoder) {
    this.decoder = decoder;
  }

  /** Compares what the decoder finds with the best derivation of the reference's tokens. */
  public Diagnosis diagnose(List<String> source, List<String> reference) {
    return diagnose(Sentence.of(source), reference);
  }

  /** The same for a sentence with layers and labels. */
  public Diagnosis diagnose(Sentence source, List<String> reference) {
    Translation best = decoder.decode(source, Decoder.Request.nBest(1)).best();
    if (best.words().equals(reference)) {
      return new Diagnosis(Verdict.CORRECT, best, Optional.of(best), List.of());
    }
    if (source.size() == 0) {
      return new Diagnosis(Verdict.UNREACHABLE, best, Optional.empty(), reference);
    }
    return decoder.withSearch(
        source,
        (search, bench) -> {
          ReferenceSearch toward = new ReferenceSearch(search, reference);
          toward.run();
          if (search.goal() == SearchProblem.NONE || search.isRejected(search.goal())) {
            return new Diagnosis(Verdict.UNREACHABLE, best, Optional.empty(), toward.uncovered());
          }
          int scores = decoder.model().scoreNames().size();
          Translation found =
              new Derivations(search, bench, scores, true).best(1, Prefix.NONE).get(0);
          boolean better = found.modelScore() > best.modelScore() + TOLERANCE;
          Verdict verdict = better ? Verdict.SEARCH_ERROR : Verdict.MODEL_ERROR;
          return new Diagnosis(verdict, best, Optional.of(found), List.of());
        });
  }
}
