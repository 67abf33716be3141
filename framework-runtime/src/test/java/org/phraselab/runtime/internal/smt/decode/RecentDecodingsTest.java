package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.decoder;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.model;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.table;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.options.OptionSource;
import org.phraselab.runtime.internal.smt.score.OfferingFeature;

class RecentDecodingsTest {
  private static final Sentence LINE = Sentence.of("a");

  private static Decoder offering(OptionSource.Finder finder) {
    return decoder(model(table("main", 0, false, "a = x : -1"), new OfferingFeature(finder)));
  }

  @Test
  void aRepeatedInputIsSearchedOnceUnlessItCarriesSomethingElse() {
    List<Sentence> searched = new ArrayList<>();
    Decoder decoder = offering((sentence, offers) -> searched.add(sentence));
    List<Sentence> inputs =
        List.of(
            LINE,
            LINE.withLabel("genre", "news"),
            LINE.withLayer("upos", List.of("DET")),
            LINE.withEarlier(List.of(new Translated(LINE, LINE, Links.NONE))));
    inputs.forEach(input -> decoder.decode(input, Decoder.Request.BEST));
    assertThat(decoder.decode(LINE.withNumber(7), Decoder.Request.BEST).best().words())
        .containsExactly("x");
    assertThat(searched).isEqualTo(inputs);
    decoder.decode(LINE, Decoder.Request.nBest(5));
    assertThat(searched).hasSize(inputs.size() + 1);
  }

  @Test
  void anExtensionThatReadsLineNumbersSeesEveryLine() {
    Decoder decoder =
        offering(
            (sentence, offers) ->
                offers.add(0, 1, List.of("line" + sentence.lenient().number())).force());
    for (int line = 0; line < 3; line++) {
      assertThat(decoder.decode(LINE.withNumber(line), Decoder.Request.BEST).best().words())
          .containsExactly("line" + line);
    }
  }
}
