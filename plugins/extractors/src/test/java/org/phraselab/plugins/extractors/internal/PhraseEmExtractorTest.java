package org.phraselab.plugins.extractors.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.SentencePair;
import org.phraselab.testsupport.AlignedCorpora;
import org.phraselab.testsupport.Box;

class PhraseEmExtractorTest {
  private static final String LINKS = "0-0 1-1";
  private static final AlignedCorpus HOUSES =
      AlignedCorpora.of(
          "das haus",
          "the house",
          LINKS,
          "das buch",
          "the book",
          LINKS,
          "ein haus",
          "a house",
          LINKS,
          "ein buch",
          "a book",
          LINKS);

  @Test
  void plainEmLearnsEachSentenceByHeart() {
    assertThat(counts(HOUSES, 5, false).get(new Box(0, 2, 0, 2))).isGreaterThan(0.999);
  }

  @Test
  void leaveOneOutPrefersPairsThatOtherSentencesShare() {
    assertThat(counts(HOUSES, 5, true).get(new Box(0, 1, 0, 1))).isGreaterThan(0.9);
  }

  @Test
  void theFirstIterationStartsFromUniformProbabilities() {
    // Eight pairs: the whole sentence has 1/8, and the two words have 1/64.
    assertThat(counts(HOUSES, 1, false).get(new Box(0, 2, 0, 2))).isCloseTo(8.0 / 9, within(1e-8));
  }

  @Test
  void aStretchThatNoPairCoversDoesNotSpoilTheRest() {
    AlignedCorpus corpus =
        AlignedCorpora.of("a b c d e", "v w x y z", "0-0 1-1 4-1 2-2 3-3 1-4", "", "", "");

    assertThat(counts(corpus, 2, true).get(new Box(0, 1, 0, 1))).isCloseTo(1, within(1e-8));
  }

  @Test
  void threadsChangeNothing() {
    AlignedCorpus corpus = AlignedCorpora.random(1, 600, 6);
    Extractor one = learn(corpus, 3, true, 1);
    Extractor three = learn(corpus, 3, true, 3);

    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      SentencePair pair = SentencePair.of(corpus, sentence);
      assertThat(Extracted.by(three, pair)).isEqualTo(Extracted.by(one, pair));
    }
  }

  @Test
  void theLikelihoodRisesWithoutLeaveOneOut() {
    JointPhraseModel model =
        new JointPhraseModel(AlignedCorpora.random(2, 200, 6), 8, false, Workers.of(1));
    double before = model.iterate();
    for (int iteration = 0; iteration < 4; iteration++) {
      double after = model.iterate();
      assertThat(after).isGreaterThan(before);
      before = after;
    }
  }

  @Property(seed = "1")
  void forwardBackwardSumsAllTilings(@ForAll long seed) {
    SentencePair pair = SentencePair.of(AlignedCorpora.random(seed, 1, 5), 0);
    if (pair.links().size() == 0) {
      return;
    }
    Tilings tilings = new Tilings(pair, 8);
    double[] logWeights = new Random(seed).doubles(tilings.size(), -3, 0).toArray();
    double[] slow = new double[tilings.size()];
    double total = new Enumeration(pair, tilings, slow).sum(0, 0, 1, logWeights);
    double[] fast = new double[tilings.size()];

    assertThat(tilings.posteriors(logWeights, fast)).isCloseTo(Math.log(total), within(1e-9));
    for (int tile = 0; tile < slow.length; tile++) {
      assertThat(fast[tile]).isCloseTo(slow[tile] / total, within(1e-9));
    }
  }

  /** Tries every tiling of the target in which no source word is covered twice. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Enumeration(SentencePair pair, Tilings tilings, double[] tileSums) {
    double sum(int position, int sources, double weight, double[] logWeights) {
      double sum = position == pair.target().size() ? weight : 0;
      for (int tile = 0; tile < tilings.size(); tile++) {
        int own = (1 << tilings.sourceEnd(tile)) - (1 << tilings.sourceStart(tile));
        if (tilings.targetStart(tile) == position && (own & sources) == 0) {
          double through =
              sum(
                  tilings.targetEnd(tile),
                  sources | own,
                  weight * Math.exp(logWeights[tile]),
                  logWeights);
          tileSums[tile] += through;
          sum += through;
        }
      }
      return sum;
    }
  }

  /** The counts in the first sentence pair. */
  private static Map<Box, Double> counts(
      AlignedCorpus corpus, int iterations, boolean leaveOneOut) {
    return Extracted.by(learn(corpus, iterations, leaveOneOut, 1), SentencePair.of(corpus, 0));
  }

  private static Extractor learn(
      AlignedCorpus corpus, int iterations, boolean leaveOneOut, int threads) {
    return new PhraseEmExtractor(
            new PhraseEmExtractor.Settings(3, iterations, leaveOneOut, 0), Workers.of(threads))
        .learn(corpus);
  }
}
