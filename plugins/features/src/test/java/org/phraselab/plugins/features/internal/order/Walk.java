package org.phraselab.plugins.features.internal.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.testsupport.PlainStep;

/** The steps of a translation that takes single source words in a given order. */
final class Walk {
  private Walk() {}

  /** A pair that was monotone twice and swapped once, in a table where all is monotone. */
  private record Pair(Phrase source, Phrase target, Links links) implements PhrasePair {
    @Override
    public double orientationCount(
        Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
      return orientation == Orientation.MONOTONE ? 2 : orientation == Orientation.SWAP ? 1 : 0;
    }

    @Override
    public TableStatistics statistics() {
      return new TableStatistics() {
        @Override
        public double orientationCount(
            Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation each) {
          return each == Orientation.MONOTONE ? 97 : 0;
        }
      };
    }
  }

  static List<Step> through(List<Integer> order) {
    Phrase sentence = Phrase.parse(String.join(" ", Collections.nCopies(order.size(), "w")));
    PhrasePair pair = new Pair(Phrase.parse("w"), Phrase.parse("v"), Links.NONE);
    List<Step> steps = new ArrayList<>();
    BitSet covered = new BitSet();
    int previousEnd = 0;
    for (int word : order) {
      TranslationOption option = new TranslationOption(sentence, word, pair, word);
      steps.add(new PlainStep(option, previousEnd, (BitSet) covered.clone()));
      covered.set(word);
      previousEnd = word + 1;
    }
    return steps;
  }
}
