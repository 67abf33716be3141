package org.phraselab.plugins.aligners.internal;

import org.phraselab.api.Setting;
import org.phraselab.plugins.aligners.internal.classes.FrequentWords;
import org.phraselab.plugins.aligners.internal.positions.JumpPositions;
import org.phraselab.plugins.aligners.internal.training.Stage;

/** The settings of the HMM's jumps, in every aligner that trains one. */
public record JumpSettings(
    @Setting(byDefault = "0.2", min = 0.001, max = 0.99, doc = "The probability of the empty word.")
        double emptyProbability,
    @Setting(
            byDefault = "200",
            min = 0,
            max = 100_000,
            doc = "How many of the most frequent words have jumps of their own.")
        int words,
    @Setting(
            byDefault = "0.0001",
            min = 0,
            max = 0.1,
            doc = "Drops states with a lower share of the forward probability; 0 is exact.")
        double beam) {
  Stage stage(int iterations) {
    return new Stage(
        "hmm",
        iterations,
        (sides, previous) ->
            JumpPositions.initial(
                new FrequentWords(sides.given()).singledOut(words), emptyProbability, beam));
  }
}
