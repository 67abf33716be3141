package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.SentenceFeature;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.smt.score.FeatureFailure;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.PairScores;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;

/** The weighted scores that a pair of one table gets before the search. For one thread. */
final class PhraseScoring {
  private record Stored(ScoreColumn column, FeatureSink sink) {}

  private record Computed(PairScores scores, FeatureSink sink) {}

  /** An option feature, with its scorer for the sentence at hand if it makes one. */
  private static final class InContext {
    final FeatureSink sink;
    private final OptionFeature feature;
    private OptionFeature scorer;
    private @Nullable Sentence input;

    InContext(OptionFeature feature, FeatureSink sink) {
      this.feature = feature;
      this.scorer = feature;
      this.sink = sink;
    }

    @SuppressWarnings("ReferenceEquality") // All options of one search share one object.
    void score(TranslationOption option) {
      if (feature instanceof SentenceFeature whole && option.input() != input) {
        scorer = whole.forSentence(option.input());
        input = option.input();
      }
      scorer.score(option, sink);
    }
  }

  private final List<Stored> stored = new ArrayList<>();
  private final List<Computed> computed = new ArrayList<>();
  private final List<InContext> inContext = new ArrayList<>();
  private final List<FeatureSink> estimated = new ArrayList<>();

  /** Scoring for a table's pairs or, with null, for copied words. */
  PhraseScoring(@Nullable ModelTable table, List<FeatureSink> sinks) {
    for (FeatureSink sink : sinks) {
      ModelFeature feature = sink.feature().feature;
      if (table == null ? feature.table().isPresent() : !feature.appliesTo(table.name())) {
        continue;
      }
      ScoreColumn column = table == null ? null : table.columns().get(feature.name());
      if (column != null) {
        stored.add(new Stored(column, sink));
      } else if (feature.scoring() instanceof PairFeature) {
        computed.add(new Computed(new PairScores(feature, sink), sink));
      }
      if (feature.scoring() instanceof OptionFeature options) {
        inContext.add(new InContext(options, sink));
      }
      if (feature.scoring() instanceof StatefulFeature stateful && Estimates.areGivenBy(stateful)) {
        estimated.add(sink);
      }
    }
  }

  double score(PhrasePair pair) {
    double total = 0;
    for (Stored each : stored) {
      for (int i = 0; i < each.column.width(); i++) {
        each.sink.add(i, each.column.get(pair.index(), i));
      }
      total += take(each.sink, pair);
    }
    for (Computed each : computed) {
      each.scores.score(pair);
      for (int i = 0; i < each.scores.size(); i++) {
        each.sink.add(i, each.scores.get(i));
      }
      total += take(each.sink, pair);
    }
    return total;
  }

  /** The estimates for the pairs of one source phrase. */
  Estimates estimates(Phrase source) {
    return new Estimates(estimated, source);
  }

  boolean usesContext() {
    return !inContext.isEmpty();
  }

  double scoreInContext(TranslationOption option) {
    double total = 0;
    for (InContext each : inContext) {
      try {
        each.score(option);
        total += each.sink.take();
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw each.sink.failure(option, e);
      }
    }
    return total;
  }

  private static double take(FeatureSink sink, PhrasePair pair) {
    try {
      return sink.take();
    } catch (FeatureFailure.IllegalScore e) {
      throw sink.failure(pair.source() + " -> " + pair.target(), e);
    }
  }
}
