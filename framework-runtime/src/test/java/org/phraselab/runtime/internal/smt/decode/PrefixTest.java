package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.decoder;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.model;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.plugins.features.internal.order.DistanceReordering;
import org.phraselab.plugins.search.internal.AStar;
import org.phraselab.plugins.search.internal.CubePruning;
import org.phraselab.plugins.search.internal.StackDecoding;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

class PrefixTest {
  private static final List<SearchStrategy> NARROW =
      List.of(
          new CubePruning(new CubePruning.Settings(1, 2)),
          new StackDecoding(new StackDecoding.Settings(1, 0.1, true, 0)),
          new AStar(new AStar.Settings(50, 1, 3)));

  private static Translation decode(
      Decoder decoder, List<String> source, List<String> given, boolean whole) {
    Prefix prefix = new Prefix(String.join(" ", given), given, whole);
    return decoder.decode(source, Decoder.Request.nBest(1).withPrefix(prefix)).best();
  }

  @Test
  void aReachablePrefixGetsTheBestTranslationThatBeginsWithIt() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Model model = SmallModels.random(random, round % 2 == 0);
      Weights weights = SmallModels.randomWeights(model, random);
      List<String> source = SmallModels.words(random, "abc", 1 + random.nextInt(3));
      Map<List<String>, Double> all = BruteForce.of(model, weights, 3, source);
      List<String> target =
          all.keySet().stream()
              .sorted(Comparator.comparing(List::toString))
              .toList()
              .get(random.nextInt(all.size()));
      boolean whole = round % 3 == 0;
      List<String> given = whole ? target : target.subList(0, 1 + random.nextInt(target.size()));
      double expected =
          whole
              ? all.get(target)
              : all.entrySet().stream()
                  .filter(each -> Collections.indexOfSubList(each.getKey(), given) == 0)
                  .mapToDouble(Map.Entry::getValue)
                  .max()
                  .orElseThrow();
      Translation found =
          decode(new Decoder(model, weights, SmallModels.exhaustive(3)), source, given, whole);
      assertThat(found.modelScore()).isCloseTo(expected, within(1e-5));
      assertThat(found.madeUp()).isZero();
    }
  }

  @Test
  void anyWordsAreProducedByAnySearch() {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      Model model = SmallModels.random(random, true);
      Decoder decoder =
          new Decoder(model, SmallModels.randomWeights(model, random), NARROW.get(round % 3));
      List<String> source = SmallModels.words(random, "abcd", 1 + random.nextInt(9));
      List<String> given = SmallModels.words(random, "wxyzQ", 1 + random.nextInt(9));
      boolean whole = round % 2 == 0;
      Translation found = decode(decoder, source, given, whole);
      assertThat(whole ? found.words() : found.words().subList(0, given.size())).isEqualTo(given);
      assertThat(found.madeUp()).isBetween(Collections.frequency(given, "Q"), given.size());
      assertThat(
              found.segments().stream()
                  .flatMapToInt(each -> IntStream.range(each.start(), each.end()))
                  .sorted()
                  .toArray())
          .isEqualTo(IntStream.range(0, source.size()).toArray());
    }
  }

  @Test
  void anUnknownWordIsNotSpentOnAWordThatAPhraseGives() {
    Decoder decoder = decoder(model(table("main", 0, false, "a = x : -5")));
    assertThat(decode(decoder, Tokens.split("a rare"), List.of("x"), false).words())
        .containsExactly("x", "rare");
  }

  @Test
  void aNewWordStandsForTheUnknownSourceWordAndLosesNoOther() {
    StatefulFeature unknownToTarget =
        source ->
            (state, step, out) -> {
              out.add(-Collections.frequency(step.option().target().words(), "rare"));
              return 0;
            };
    Decoder decoder =
        decoder(
            model(
                table("main", 0, false, "a = x : -1", "b = y : -1"),
                new DistanceReordering(),
                unknownToTarget));
    Translation found = decode(decoder, Tokens.split("a rare b"), Tokens.split("x new"), false);
    assertThat(found.words()).containsExactly("x", "new", "y");
    assertThat(found.links()).hasToString("0-0 1-1 2-2");
    assertThat(found.madeUp()).isEqualTo(1);
  }

  @Test
  void theTextBeginsWithThePrefixAsItWasTyped() {
    TextProcessor lowercasing =
        TextProcessor.tokenized().spelling(line -> line.toLowerCase(Locale.ROOT), line -> line);
    Decoder decoder = decoder(model(table("main", 0, false, "a = x : -1", "b = y : -1")));
    BiFunction<String, Prefix, String> text =
        (line, prefix) -> {
          Sentence source = Sentence.of(line);
          return FinalText.of(
              lowercasing,
              source,
              decoder.decode(source, Decoder.Request.BEST.withPrefix(prefix)).best());
        };
    assertThat(text.apply("a b", Prefix.of(" X", lowercasing))).isEqualTo(" X y");
    assertThat(text.apply("a b", Prefix.of("Y ", lowercasing))).isEqualTo("Y x");
    assertThat(text.apply("", Prefix.of("New  words", lowercasing))).isEqualTo("New  words");
    assertThat(text.apply("a b", Prefix.whole("X  Z", lowercasing))).isEqualTo("X  Z");
    assertThat(text.apply("a b", Prefix.whole("", lowercasing))).isEmpty();
  }
}
