package org.phraselab.runtime.internal.smt.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;

class PairedMarksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {
        "Il a dit « oui ».|3-5",
        "(a „b“ c) d)|2-4 0-6",
        "a &quot; b &quot;|1-3",
        "15\" wide and 20\" high, 6' x 9'|",
        "the '80s and '90s, 'yes'|7-9"
      })
  void findsMarksThatHaveAPartner(String line, String expected) {
    List<String> tokens = Tokens.split(line.replaceAll("[«»().„“\"',]", " $0 "));
    assertThat(PairedMarks.of(PairedMarks.mark(Sentence.of(line).cutInto(tokens))))
        .extracting(pair -> pair.open() + "-" + pair.close())
        .isEqualTo(Tokens.split(expected == null ? "" : expected));
  }
}
