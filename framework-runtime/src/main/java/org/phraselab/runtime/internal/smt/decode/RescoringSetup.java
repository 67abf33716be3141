package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import java.util.stream.Stream;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.api.rescoring.TrainedRescorer;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/** The {@code rescorers} and {@code rescoring} blocks. */
public record RescoringSetup(List<RescorerSetup> rescorers, int nBest) {
  private static final int DEFAULT_N_BEST = 100;
  private static final int MAX_N_BEST = 10_000;

  static RescoringSetup read(SetupReader reader) {
    Block block = reader.top().block("rescoring");
    block.allowOnly(List.of("n-best"));
    return new RescoringSetup(
        RescorerSetup.readAll(reader),
        block.find("n-best").map(RescoringSetup::listSize).orElse(DEFAULT_N_BEST));
  }

  private static int listSize(Place place) {
    if (place.whole() < 1 || place.whole() > MAX_N_BEST) {
      throw place.error("must be from 1 to " + MAX_N_BEST + ", not " + place.shown() + ".");
    }
    return (int) place.whole();
  }

  /** The blocks that may read their files while translating. */
  Stream<Configured<Rescorer>> untrained() {
    return rescorers.stream()
        .map(RescorerSetup::rescorer)
        .filter(each -> !each.is(TrainedRescorer.class));
  }
}
