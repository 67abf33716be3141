package org.phraselab.plugins.languagemodels.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.plugins.languagemodels.internal.Models;
import org.phraselab.testsupport.PlainStep;
import org.phraselab.testsupport.Sums;

/** Options in target order that cover a source sentence, to run a feature over. */
record Derivation(Phrase source, List<TranslationOption> options) {
  record Pair(Phrase source, Phrase target, Links links) implements PhrasePair {}

  /** Any cut and order. Each pair's first source word has a link; other words may have none. */
  static Derivation random(Random random, int words) {
    Phrase source = phrase(Models.randomWords(random, 1 + random.nextInt(12), words));
    List<TranslationOption> options = new ArrayList<>();
    for (int start = 0; start < source.size(); ) {
      int length = 1 + random.nextInt(Math.min(4, source.size() - start));
      Phrase target = phrase(Models.randomWords(random, 1 + random.nextInt(5), words));
      Links.Builder links = new Links.Builder().add(0, random.nextInt(target.size()));
      for (int more = random.nextInt(5); more > 0; more--) {
        links.add(random.nextInt(length), random.nextInt(target.size()));
      }
      Pair pair = new Pair(source.slice(start, start + length), target, links.build());
      options.add(new TranslationOption(source, start, pair, 700 * options.size()));
      start += length;
    }
    Collections.shuffle(options, random);
    return new Derivation(source, options);
  }

  private static Phrase phrase(List<String> words) {
    return Phrase.parse(String.join(" ", words));
  }

  /** The same words and links as one pair. */
  Pair whole() {
    List<String> target = new ArrayList<>();
    Links.Builder links = new Links.Builder();
    for (TranslationOption option : options) {
      Links inner = option.pair().links();
      for (int link = 0; link < inner.size(); link++) {
        links.add(option.start() + inner.source(link), target.size() + inner.target(link));
      }
      target.addAll(option.target().words());
    }
    return new Pair(source, phrase(target), links.build());
  }

  /** The feature's scores. On the way, each score and estimate must lie within its bounds. */
  double[] score(StatefulFeature feature) {
    StatefulFeature.Scorer scorer = feature.forSentence(source);
    Sums total = new Sums(feature);
    BitSet covered = new BitSet();
    long state = scorer.start();
    int previousEnd = 0;
    for (TranslationOption option : options) {
      Step step = new PlainStep(option, previousEnd, covered);
      Sums scores = new Sums(feature);
      Sums lower = new Sums(feature);
      Sums upper = new Sums(feature);
      assertThat(scorer.bounds(option, lower, upper)).isTrue();
      state = scorer.extend(state, step, scores);
      for (int i = 0; i < scores.values.length; i++) {
        assertThat(scores.values[i]).isBetween(lower.values[i], upper.values[i]);
        total.add(i, scores.values[i]);
      }
      checkEstimate(feature, option.pair());
      covered.set(option.start(), option.end());
      previousEnd = option.end();
    }
    scorer.finish(state, total);
    return total.values;
  }

  private static void checkEstimate(StatefulFeature feature, PhrasePair pair) {
    Sums estimate = new Sums(feature);
    Sums lower = new Sums(feature);
    Sums upper = new Sums(feature);
    assertThat(feature.estimateBounds(pair.source(), lower, upper)).isTrue();
    feature.estimate(pair, estimate);
    for (int i = 0; i < estimate.values.length; i++) {
      assertThat(estimate.values[i]).isBetween(lower.values[i], upper.values[i]);
    }
  }
}
