package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.testsupport.PlainStep;

/** The decoder's slow twin: scores every derivation on its own. */
final class BruteForce {
  private final Model model;
  private final Weights weights;
  private final int limit;
  private final Phrase sentence;
  private final List<TranslationOption> options = new ArrayList<>();
  private final Map<Integer, StatefulFeature.Scorer> scorers = new HashMap<>();
  private final Map<List<String>, Double> best = new HashMap<>();
  private double total;

  private BruteForce(Model model, Weights weights, int limit, List<String> words) {
    this.model = model;
    this.weights = weights;
    this.limit = limit < 0 ? words.size() : limit;
    PhraseTable table = model.tables().get(0).table();
    sentence = Phrase.of(table.sourceVocabulary(), words);
    for (int start = 0; start < words.size(); start++) {
      for (int end = start + 1; end <= words.size(); end++) {
        Phrase source = sentence.slice(start, end);
        List<PhrasePair> pairs = table.lookup(source);
        if (pairs.isEmpty() && source.size() == 1) {
          pairs = List.of(new CopiedWord(source, source));
        }
        for (PhrasePair pair : pairs) {
          options.add(new TranslationOption(sentence, start, pair, options.size()));
        }
      }
    }
  }

  /** The best score of every translation. */
  static Map<List<String>, Double> of(Model model, Weights weights, int limit, List<String> words) {
    BruteForce all = new BruteForce(model, weights, limit, words);
    all.complete(new ArrayList<>(), new BitSet(), 0);
    return all.best;
  }

  private void complete(List<PlainStep> steps, BitSet covered, int previousEnd) {
    int gap = covered.nextClearBit(0);
    if (gap == sentence.size()) {
      List<String> words = new ArrayList<>();
      steps.forEach(step -> words.addAll(step.option().target().words()));
      best.merge(words, score(steps), Math::max);
    }
    for (TranslationOption option : options) {
      if (covered.get(option.start(), option.end()).isEmpty()
          && Math.abs(option.start() - previousEnd) <= limit
          && (option.start() == gap || option.end() - gap <= limit)) {
        PlainStep step = new PlainStep(option, previousEnd, covered);
        steps.add(step);
        complete(steps, step.after(), option.end());
        steps.remove(steps.size() - 1);
      }
    }
  }

  private double score(List<PlainStep> steps) {
    total =
        Model.COPY_SCORE * (double) steps.stream().filter(s -> s.option().pair().isCopy()).count();
    for (int index = 0; index < model.features().size(); index++) {
      Feature feature = model.features().get(index).scoring();
      ScoreSink out = sink(index);
      for (PlainStep step : steps) {
        if (feature instanceof PairFeature pairs) {
          pairs.score(step.option().pair(), out);
        } else if (feature instanceof OptionFeature inContext) {
          inContext.score(step.option(), out);
        } else if (feature instanceof JumpFeature jumps) {
          jumps.score(step, out);
        }
      }
      if (feature instanceof StatefulFeature stateful) {
        StatefulFeature.Scorer scorer =
            scorers.computeIfAbsent(index, unused -> stateful.forSentence(sentence));
        long state = scorer.start();
        for (PlainStep step : steps) {
          state = scorer.extend(state, step, out);
        }
        scorer.finish(state, out);
      }
    }
    return total;
  }

  private ScoreSink sink(int feature) {
    double[] dense = weights.dense();
    return new ScoreSink() {
      @Override
      public void add(int score, double value) {
        total += dense[model.offset(feature) + score] * value;
      }

      @Override
      public void add(String name, double value) {
        total += weights.sparse().getOrDefault("f" + feature + ":" + name, 0.0) * value;
      }
    };
  }
}
