package org.phraselab.plugins.metrics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.api.metric.Metric;

class MetricsTest {
  private static final Metric BLEU = bleu("auto");
  private static final Metric CHRF = new Chrf(new Chrf.Settings(6, 2, false, 0, false));
  private static final Metric TER = ter(true);
  private static final List<String> HYPOTHESES =
      List.of("The cat sat on the mat.", "It costs $3.50, U.S. tax not included.");
  private static final List<List<String>> REFERENCES =
      List.of(
          List.of("The cat is on the mat.", "A cat sat upon the mat."),
          List.of("It costs $3.50 (without U.S. tax).", "The price is $3.50, tax not included."));

  @ParameterizedTest
  @CsvSource({
    "1, 49.71988, 20.52867, 61.31107, 58.59033, 50",
    "2, 66.74095, 31.70233, 93.23624, 62.03809, 40"
  })
  void scoresAreThoseOfSacreBleu(
      int references, double mteval, double none, double characters, double chrf, double ter) {
    assertThat(corpusScore(bleu("13a"), references)).isCloseTo(mteval, within(1e-4));
    assertThat(corpusScore(bleu("none"), references)).isCloseTo(none, within(1e-4));
    assertThat(corpusScore(bleu("char"), references)).isCloseTo(characters, within(1e-4));
    assertThat(corpusScore(CHRF, references)).isCloseTo(chrf, within(1e-4));
    assertThat(corpusScore(TER, references)).isCloseTo(ter, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Pay $3.50, or 1,000-2,000. | Pay $ 3.50 , or 1,000 - 2,000 .",
        "It's a well-known U.S. (firm)... | It's a well-known U . S . ( firm ) . . .",
        "&quot;a&amp;b&quot; <skipped>x/y | \" a & b \" x / y"
      })
  void mtevalSplitsPunctuationButNotNumbers(String line, String tokens) {
    assertThat(String.join(" ", Tokenization.MTEVAL_13A.split(line))).isEqualTo(tokens);
  }

  @Test
  void bleuTokenizesRawTextAndLeavesTokenizedTextUnlessTold() {
    assertThat(BLEU.signature(1)).isEqualTo("nrefs:1|case:mixed|eff:no|tok:13a|smooth:exp");
    assertThat(BLEU.forTokenizedText().signature(2)).contains("nrefs:2", "tok:none");
    assertThat(bleu("13a").forTokenizedText().signature(1)).contains("tok:13a");
  }

  @Test
  void anUnknownTokenizerIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> bleu("14b"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("14b", "13a", "none");
  }

  @Test
  void theReferenceItselfScoresPerfectly() {
    String line = "ein Hund läuft 🐕 über die Wiese";
    assertThat(score(BLEU, line, line)).isEqualTo(100);
    assertThat(score(CHRF, line, line)).isEqualTo(100);
    assertThat(score(TER, line, line)).isZero();
  }

  @Test
  void anEmptyHypothesisGetsNoCredit() {
    assertThat(score(BLEU, "", "a b c d")).isZero();
    assertThat(score(CHRF, "", "a b c d")).isZero();
    assertThat(score(TER, "", "a b c d")).isEqualTo(100);
  }

  @Test
  void emptyReferencesGiveFiniteScores() {
    for (Metric metric : List.of(BLEU, CHRF, TER)) {
      assertThat(score(metric, "", "")).isZero();
      assertThat(score(metric, "a b", "")).isBetween(0.0, 100.0);
    }
  }

  @Test
  void bleuMeasuresLengthAgainstTheShorterOfTwoEquallyCloseReferences() {
    assertThat(score(BLEU, "a b c d e", "a b c d e f", "a b c d")).isEqualTo(100);
    assertThat(score(BLEU, "a b c d e", "a b c d e f"))
        .isCloseTo(100 * Math.exp(-0.2), within(1e-9));
  }

  @Test
  void theReportedSentenceBleuIsSacreBleus() {
    Metric.Scorer scorer = BLEU.forReferences(List.of("a b c"));
    assertThat(BLEU.reportedSentenceScore(scorer.statistics("a b c"))).isEqualTo(100);
    assertThat(BLEU.reportedSentenceScore(scorer.statistics("a b")))
        .isCloseTo(60.65307, within(1e-5));
    assertThat(BLEU.reportedSentenceScore(scorer.statistics(""))).isZero();
    assertThat(
            BLEU.reportedSentenceScore(BLEU.forReferences(List.of("a b c d")).statistics("a x c")))
        .isCloseTo(24.84075, within(1e-5));
  }

  @Test
  void sentenceBleuRanksSentencesTooShortForCorpusBleu() {
    Metric.Scorer scorer = BLEU.forReferences(List.of("a b"));
    assertThat(BLEU.score(scorer.statistics("a b"))).isZero();
    assertThat(BLEU.sentenceScore(scorer.statistics("a b")))
        .isGreaterThan(BLEU.sentenceScore(scorer.statistics("a c")));
  }

  @Test
  void caseCountsExceptInTerOrWhenAskedOtherwise() {
    assertThat(score(BLEU, "A B C D", "a b c d")).isZero();
    assertThat(score(CHRF, "A B C D", "a b c d")).isZero();
    assertThat(score(TER, "A B C D", "a b c d")).isZero();
    assertThat(score(new Bleu(new Bleu.Settings("none", true)), "A B C D", "a b c d"))
        .isEqualTo(100);
    assertThat(score(new Chrf(new Chrf.Settings(6, 2, true, 0, false)), "AB", "ab")).isEqualTo(100);
    assertThat(score(ter(false), "A b", "a b")).isEqualTo(50);
  }

  @Test
  void terCountsOneShiftTwoSubstitutionsAndAnInsertionInThePapersExample() {
    String hypothesis = "this week the saudis denied information published in the new york times";
    String reference =
        "saudi arabia denied this week information published in the american new york times";
    assertThat(TER.forReferences(List.of(reference)).statistics(hypothesis)).containsExactly(4, 13);
  }

  private static Metric ter(boolean lowercase) {
    return new Ter(new Ter.Settings(lowercase, Optional.empty(), Optional.empty(), false));
  }

  private static Metric bleu(String tokenize) {
    return new Bleu(new Bleu.Settings(tokenize, false));
  }

  private static double score(Metric metric, String hypothesis, String... references) {
    return metric.score(metric.forReferences(List.of(references)).statistics(hypothesis));
  }

  private static double corpusScore(Metric metric, int references) {
    double[] sums = new double[metric.statisticCount()];
    for (int sentence = 0; sentence < HYPOTHESES.size(); sentence++) {
      double[] statistics =
          metric
              .forReferences(REFERENCES.get(sentence).subList(0, references))
              .statistics(HYPOTHESES.get(sentence));
      Arrays.setAll(sums, i -> sums[i] + statistics[i]);
    }
    return metric.score(sums);
  }
}
