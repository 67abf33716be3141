package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.table.PhrasePair;

class EstimatesTest {
  private static final int PAIRS = 200;
  private static final int LIMIT = 5;
  private static final StatefulFeature SILENT = source -> (state, step, out) -> 0;

  /** Estimates between -2 and 1 that depend on the target, and counts its calls. */
  private record Guess(int salt, boolean bounded, AtomicInteger calls) implements StatefulFeature {
    @Override
    public Scorer forSentence(Phrase source) {
      return SILENT.forSentence(source);
    }

    @Override
    public void estimate(PhrasePair pair, ScoreSink out) {
      calls.incrementAndGet();
      out.add(new Random(7919L * salt * pair.target().toString().hashCode()).nextDouble(-2, 1));
    }

    @Override
    public boolean estimateBounds(Phrase source, ScoreSink lower, ScoreSink upper) {
      lower.add(-2);
      upper.add(1);
      return bounded;
    }
  }

  private static List<List<String>> options(long seed, boolean bounded, AtomicInteger calls) {
    Random random = new Random(seed);
    String[] lines =
        IntStream.range(0, PAIRS)
            .mapToObj(i -> "a = t" + i + " : " + -random.nextInt(20))
            .toArray(String[]::new);
    Model model =
        SmallModels.model(
            SmallModels.table("main", LIMIT, false, lines),
            new Guess(1, bounded, calls),
            new Guess(2, bounded, calls),
            SILENT);
    double[] weights = {1, random.nextDouble(-1, 1), random.nextDouble(-1, 1), 1};
    return new Decoder(model, new Weights(weights), SmallModels.exhaustive(6))
        .decode(List.of("a"), Decoder.Request.nBest(PAIRS)).translations().stream()
            .map(Translation::words)
            .toList();
  }

  @Test
  void boundsSpareEstimatesAndChangeNoOptionAtWeightsOfEitherSign() {
    for (long seed = 0; seed < 50; seed++) {
      AtomicInteger with = new AtomicInteger();
      AtomicInteger without = new AtomicInteger();

      assertThat(options(seed, true, with)).hasSize(LIMIT).isEqualTo(options(seed, false, without));
      assertThat(without).hasValue(2 * PAIRS);
      assertThat(with).hasValueLessThan(PAIRS);
    }
  }
}
