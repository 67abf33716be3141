package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.runtime.internal.smt.decode.Diagnosis.Verdict;
import org.phraselab.runtime.internal.smt.score.ModelFeature;

/** Decodes toward a reference, to tell search errors from model errors. Threads share it. */
public final class ForcedDecoder {
  // Sums in another order differ by less than this.
  private static final double TOLERANCE = 1e-9;

  private final Decoder free;
  private final Decoder forced;

  public ForcedDecoder(Decoder decoder) {
    free = decoder;
    Model model = decoder.model();
    List<ModelFeature> features = new ArrayList<>(model.features());
    features.add(new ModelFeature("target-length", new TargetLength()));
    forced =
        new Decoder(
            new Model(model.tables(), features, model.copyWeight()),
            decoder.weights(),
            decoder.strategy());
  }

  /** Compares what the decoder finds with the best derivation of the reference's tokens. */
  public Diagnosis diagnose(List<String> source, List<String> reference) {
    Translation best = free.decode(source, Decoder.Request.nBest(1)).best();
    if (best.words().equals(reference)) {
      return new Diagnosis(Verdict.CORRECT, best, Optional.of(best), List.of());
    }
    if (source.isEmpty()) {
      return new Diagnosis(Verdict.UNREACHABLE, best, Optional.empty(), reference);
    }
    return forced.withSearch(
        source,
        (search, bench) -> {
          ReferenceSearch toward = new ReferenceSearch(search, reference);
          toward.run();
          if (search.goal() == SearchProblem.NONE) {
            return new Diagnosis(Verdict.UNREACHABLE, best, Optional.empty(), toward.uncovered());
          }
          int scores = free.model().scoreNames().size();
          Translation found = new Derivations(search, bench, scores, true).best(1).get(0);
          boolean better = found.modelScore() > best.modelScore() + TOLERANCE;
          Verdict verdict = better ? Verdict.SEARCH_ERROR : Verdict.MODEL_ERROR;
          return new Diagnosis(verdict, best, Optional.of(found), List.of());
        });
  }

  /** Keeps hypotheses apart that have spelled different amounts of the reference. */
  private static final class TargetLength implements StatefulFeature {
    @Override
    public List<String> scoreNames() {
      return List.of();
    }

    @Override
    public Scorer forSentence(Phrase source) {
      return (length, step, out) -> length + step.option().target().size();
    }
  }
}
