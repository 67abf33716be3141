package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.decoder;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.model;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.table;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.options.OptionSource;
import org.phraselab.plugins.features.internal.order.DistanceReordering;
import org.phraselab.runtime.internal.smt.score.OfferingFeature;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

class OffersTest {
  private static final ModelTable TABLE =
      table(
          "main",
          0,
          false,
          "a = x : -1",
          "b = y : -2",
          "c = z : -1",
          "a b = xy : -1",
          "b c = yz : -1");

  private static List<Translation> decode(Sentence source, OptionSource.Finder finder) {
    return decoder(model(TABLE, new OfferingFeature(finder), new DistanceReordering()))
        .decode(source, Decoder.Request.nBest(99))
        .translations();
  }

  private static List<String> texts(Sentence source, OptionSource.Finder finder) {
    TextProcessor text =
        TextProcessor.tokenized().spelling(line -> line, line -> line.toLowerCase(Locale.ROOT));
    return decode(source, finder).stream().map(each -> FinalText.of(text, source, each)).toList();
  }

  @Test
  void anOfferCompetesWithItsOwnScore() {
    List<Translation> found =
        decode(
            Sentence.of("b"),
            (sentence, offers) -> {
              offers.add(0, 1, List.of("good")).add(-1.5);
              offers.add(0, 1, List.of("bad")).add(-3);
            });
    assertThat(found).extracting(each -> each.words().get(0)).containsExactly("good", "y", "bad");
    assertThat(found.get(0).scores().dense()).containsExactly(0, -1.5, 0);
    assertThat(found.get(0).copies()).isZero();
  }

  @Test
  void aBorrowedPairKeepsItsTableScores() {
    Translation best =
        decode(
                Sentence.of("a B"),
                (sentence, offers) -> {
                  for (int i = 0; i < sentence.size(); i++) {
                    if (offers.isUnknown(i)) {
                      offers
                          .add(
                              i,
                              offers
                                  .lookup(List.of(sentence.token(i).toLowerCase(Locale.ROOT)))
                                  .get(0))
                          .add(-1);
                    }
                  }
                })
            .get(0);
    assertThat(best.words()).containsExactly("x", "y");
    assertThat(best.scores().dense()).containsExactly(-3, -1, 0);
  }

  @Test
  void ofForcedOffersThatOverlapTheLongestWinsAndThenTheFirst() {
    List<String> found =
        texts(
            Sentence.of("a b c"),
            (sentence, offers) -> {
              offers.addText(new Span(0, 1), "Short").force();
              offers.addText(new Span(2, 5), "Later").force();
              offers.addText(new Span(0, 3), "First").force();
              offers.add(1, 3, List.of("free")).add(50);
            });
    assertThat(found).containsExactly("First z", "z First");
  }

  @Test
  void aForcedTermSurvivesBeingMovedApart() {
    Sentence.Edit moved = Sentence.of("a b c").edit();
    List.of(1, 2, 0).forEach(moved::keep);
    assertThat(
            texts(
                moved.build(), (sentence, offers) -> offers.addText(new Span(0, 3), "C++").force()))
        .containsExactly("C++ z", "z C++");
  }

  @Test
  void termsInsideOneTokenKeepWhatStandsAroundThem() {
    assertThat(
            texts(
                Sentence.of("(a/b)"),
                (sentence, offers) -> {
                  offers.addText(new Span(1, 2), "A").force();
                  offers.addText(new Span(3, 4), "B").force();
                }))
        .containsExactly("(A/B)");
  }

  @Test
  void anOfferOutsideTheSentenceNamesItsSource() {
    assertThatThrownBy(
            () -> decode(Sentence.of("a"), (sentence, offers) -> offers.add(0, 2, List.of("x"))))
        .hasMessageContainingAll("'f1'", "[0, 2) is no span of the 1 tokens");
  }
}
