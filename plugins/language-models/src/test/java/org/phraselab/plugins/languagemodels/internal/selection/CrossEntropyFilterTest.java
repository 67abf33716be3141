package org.phraselab.plugins.languagemodels.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.TrainedFilter;
import org.phraselab.plugins.languagemodels.internal.KneserNey;
import org.phraselab.testsupport.PlainTextFiles;

class CrossEntropyFilterTest {
  private static final List<String> ANIMALS = List.of("dog", "cat", "runs", "sleeps", "the");
  private static final List<String> LAWS = List.of("law", "vote", "passes", "fails", "the");

  @TempDir Path folder;
  private final Random random = new Random(1);

  /** Every fourth pair is of the domain. The source is the target in capitals. */
  @ParameterizedTest
  @CsvSource({"false, 0.25", "true, 25"})
  void keepsThePairsOfTheDomainWhicheverLanguageItsTextHas(boolean capitals, double keep)
      throws IOException {
    List<String> targets =
        IntStream.range(0, 100).mapToObj(i -> line(i % 4 == 0 ? ANIMALS : LAWS)).toList();
    List<String> domain = IntStream.range(0, 40).mapToObj(i -> line(ANIMALS)).toList();
    Scratch scratch = Scratch.under(folder, 1 << 24);
    KneserNey estimator =
        new KneserNey(
            new KneserNey.Settings(false),
            Workers.of(1),
            scratch,
            Progress.silent(),
            new PlainTextFiles());
    CrossEntropyFilter.Settings settings =
        new CrossEntropyFilter.Settings(
            List.of(folder),
            keep,
            CrossEntropyFilter.Languages.AUTO,
            2,
            estimator,
            (source, target) -> Optional.empty());

    TrainedFilter.Verdicts verdicts =
        new CrossEntropyFilter(settings, Workers.of(2), scratch)
            .train(
                new Given(
                    new ParallelCorpus(Corpus.of(upper(targets)), Corpus.of(targets)),
                    Corpus.of(capitals ? upper(domain) : domain)));

    assertThat(IntStream.range(0, 100).filter(pair -> verdicts.reject(pair).isEmpty()))
        .hasSize(25)
        .allMatch(pair -> pair % 4 == 0);
  }

  private record Given(ParallelCorpus corpus, Corpus domain) implements TrainedFilter.Data {
    @Override
    public Corpus readAsSource(Path file) {
      return domain;
    }

    @Override
    public Corpus readAsTarget(Path file) {
      return domain;
    }
  }

  private String line(List<String> words) {
    return random.ints(6, 0, words.size()).mapToObj(words::get).collect(Collectors.joining(" "));
  }

  private static List<String> upper(List<String> lines) {
    return lines.stream().map(line -> line.toUpperCase(Locale.ROOT)).toList();
  }
}
