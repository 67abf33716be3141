package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.decoder;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.model;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.plugins.search.internal.CubePruning;
import org.phraselab.plugins.search.internal.StackDecoding;

class RejectionTest {
  private static final ModelTable TABLE =
      table("main", 0, false, "a = x : -1", "a = y : -2", "a = z : -9", "b = w : -1");

  private static StatefulFeature banning(String word) {
    return source ->
        (state, step, out) -> {
          if (step.option().target().words().contains(word)) {
            out.reject();
          }
          return 0;
        };
  }

  /** Finds out only at the end that the word is missing. */
  private static StatefulFeature demanding(String word) {
    return source ->
        new StatefulFeature.Scorer() {
          @Override
          public long extend(long state, Step step, ScoreSink out) {
            return step.option().target().words().contains(word) ? 1 : state;
          }

          @Override
          public void finish(long state, ScoreSink out) {
            if (state == 0) {
              out.reject();
            }
          }
        };
  }

  private static Decoding decode(Feature feature, SearchStrategy search, String source) {
    return new Decoder(model(TABLE, feature), new Weights(new double[] {1, 0}), search)
        .decode(Tokens.split(source), new Decoder.Request(9, true, true));
  }

  @Test
  void aRejectedWordIsInNoListAndNoGraphEvenAtWeightZero() {
    Decoding found = decode(banning("x"), SmallModels.exhaustive(0), "a b");
    assertThat(found.translations())
        .extracting(Translation::words)
        .containsExactly(List.of("y", "w"), List.of("z", "w"));
    assertThat(found.graph())
        .extracting(arc -> arc.option().target().toString())
        .containsExactlyInAnyOrder("y", "z", "w");
    assertThat(found.rejected()).isFalse();
  }

  @Test
  void aBeamThatHoldsOnlyRejectedTranslationsIsFollowedByASecondSearch() {
    for (SearchStrategy search :
        List.of(
            new CubePruning(new CubePruning.Settings(1, 0)),
            new StackDecoding(new StackDecoding.Settings(1, 0, true, 0)))) {
      Decoding found = decode(demanding("z"), search, "a b b b");
      assertThat(found.best().words()).containsExactly("z", "w", "w", "w");
      assertThat(found.best().modelScore()).isEqualTo(-12);
    }
  }

  @Test
  void whenAllIsRejectedOneTranslationIsGivenAndMarked() {
    Decoding found = decode(banning("w"), SmallModels.exhaustive(0), "a b");
    assertThat(found.rejected()).isTrue();
    assertThat(found.translations())
        .extracting(Translation::words)
        .containsExactly(List.of("x", "w"));
    assertThat(found.best().modelScore()).isCloseTo(-2, within(1e-5));
  }

  @Test
  void aHugePenaltyIsNoRejection() {
    StatefulFeature huge =
        source ->
            (state, step, out) -> {
              out.add(-3e9);
              return 0;
            };
    Decoding found = decoder(model(TABLE, huge)).decode(List.of("a"), Decoder.Request.nBest(9));
    assertThat(found.rejected()).isFalse();
    assertThat(found.translations())
        .extracting(Translation::modelScore)
        .containsExactly(-3e9 - 1, -3e9 - 2, -3e9 - 9);
  }
}
