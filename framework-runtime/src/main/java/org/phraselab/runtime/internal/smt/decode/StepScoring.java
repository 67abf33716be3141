package org.phraselab.runtime.internal.smt.decode;

import java.util.stream.IntStream;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TranslationOption;

/** The weighted scores that arise during the search of one sentence. */
final class StepScoring {
  private final Phrase sentence;
  private final FeatureSink[] jumpSinks;
  private final JumpFeature[] jumps;
  private final FeatureSink[] sinks;
  private final StatefulFeature.Scorer[] scorers;

  StepScoring(SearchMemory bench, Phrase sentence, Sentence input) {
    this.sentence = sentence;
    jumpSinks = bench.jumps;
    jumps = new JumpFeature[jumpSinks.length];
    for (int i = 0; i < jumps.length; i++) {
      jumps[i] = (JumpFeature) jumpSinks[i].feature().feature.scoring();
    }
    sinks = bench.stateful;
    scorers = new StatefulFeature.Scorer[sinks.length];
    for (int i = 0; i < scorers.length; i++) {
      try {
        scorers[i] =
            ((StatefulFeature) sinks[i].feature().feature.scoring()).forSentence(sentence, input);
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw sinks[i].failure(sentence, e);
      }
    }
  }

  /** The places, among a hypothesis' states, of the features that have rejected something. */
  int[] rejecting() {
    return IntStream.range(0, sinks.length).filter(i -> sinks[i].hasRejected()).toArray();
  }

  double jump(StepCursor jump) {
    double total = 0;
    for (int i = 0; i < jumps.length; i++) {
      try {
        jumps[i].score(jump, jumpSinks[i]);
        total += jumpSinks[i].take();
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw jumpSinks[i].failure(jump, e);
      }
    }
    return total;
  }

  double laterJumps(StepCursor jump) {
    double total = 0;
    for (int i = 0; i < jumps.length; i++) {
      try {
        jumps[i].estimateRest(jump, jumpSinks[i]);
        total += jumpSinks[i].take();
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw jumpSinks[i].failure(jump, e);
      }
    }
    return total;
  }

  void start(long[] states, int to) {
    for (int i = 0; i < scorers.length; i++) {
      try {
        states[to + i] = scorers[i].start();
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw sinks[i].failure(sentence, e);
      }
    }
  }

  /** Scores a step from the states at one offset, and writes the new ones at another. */
  double extend(StepCursor step, long[] states, int from, int to) {
    double total = 0;
    for (int i = 0; i < scorers.length; i++) {
      FeatureSink sink = sinks[i];
      try {
        states[to + i] = scorers[i].extend(states[from + i], step, sink);
        total += sink.take();
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw sink.failure(step, e);
      }
    }
    return total;
  }

  /** Scores the end, and clears the states so that all complete hypotheses recombine. */
  double finish(long[] states, int at) {
    double total = 0;
    for (int i = 0; i < scorers.length; i++) {
      try {
        scorers[i].finish(states[at + i], sinks[i]);
        total += sinks[i].take();
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw sinks[i].failure(sentence, e);
      }
      states[at + i] = 0;
    }
    return total;
  }

  /** The most that a jump to the option and a step with it can add. */
  double bound(TranslationOption option) {
    double total = 0;
    for (int i = 0; i < jumps.length; i++) {
      JumpFeature jump = jumps[i];
      total += bound(jumpSinks[i], (lower, upper) -> jump.bounds(sentence.size(), lower, upper));
    }
    for (int i = 0; i < scorers.length; i++) {
      StatefulFeature.Scorer scorer = scorers[i];
      total += bound(sinks[i], (lower, upper) -> scorer.bounds(option, lower, upper));
    }
    return total;
  }

  private double bound(FeatureSink sink, BoundSinks.Bounds bounds) {
    try {
      return BoundSinks.upperBound(sink.feature(), bounds);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw sink.failure(sentence, e);
    }
  }

  /** The most that the end can add. */
  double finishBound() {
    double total = 0;
    for (int i = 0; i < scorers.length; i++) {
      total += bound(sinks[i], scorers[i]::finishBounds);
    }
    return total;
  }
}
