package org.phraselab.plugins.commands.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.api.Scratch;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.BatchMetric.Item;

class LineScorerTest {
  /** Far more than a pipe holds. */
  private static final List<String> MANY = Collections.nCopies(50_000, "1.5 -2e-1");

  private static final String COUNTING = "n=0; while read x; do n=$((n+1)); echo $n; done";

  @TempDir Path folder;

  private LineScorer scorer(String script, boolean stream, double patience) {
    Program program =
        new Program(List.of("sh", "-c", script), Map.of(), List.of(), Scratch.under(folder, 0));
    return new LineScorer(program, stream, patience);
  }

  @ParameterizedTest
  @CsvSource({"cat, false", "cat, true", "sort, false"})
  void aBatchLargerThanThePipesIsAnswered(String script, boolean stream) throws IOException {
    try (LineScorer scorer = scorer(script, stream, 600)) {
      assertThat(scorer.score(MANY)).hasSameSizeAs(MANY).last().isEqualTo(new double[] {1.5, -0.2});
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 3"})
  void onlyAStreamKeepsItsProcess(boolean stream, double next) throws IOException {
    try (LineScorer scorer = scorer(COUNTING, stream, 600)) {
      scorer.score(List.of("a", "b"));
      assertThat(scorer.score(List.of("c")).get(0)).containsExactly(next);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      value = {
        "head -n 2! false! ended with exit code 0 after answering 2 of 50000 lines",
        "head -n 2; exit 4! true! ended with exit code 4 after answering 2 of 50000 lines",
        "cat; exit 3! false! failed with exit code 3",
        "yes 1! false! wrote more lines than it was given",
        "sed 2s/1.5/nan/! false! answered line 2 with 'nan -2e-1'. Expected finite numbers",
        "sed 2s/1.5/1,5/! false! answered line 2 with '1,5 -2e-1'",
        "sed 3s/1.5//! false! Expected 2 number(s), as on its first line"
      })
  void aMisbehavingProgramGivesAnErrorWithItsLastLines(
      String script, boolean stream, String error) {
    try (LineScorer scorer = scorer("echo last words >&2; " + script, stream, 600)) {
      assertThatThrownBy(() -> scorer.score(MANY))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(error)
          .hasMessageEndingWith("\n  last words");
    }
  }

  @Test
  void aStreamThatWaitsForTheEndOfItsInputIsNoDeadlock() {
    try (LineScorer scorer = scorer("sort", true, 0.1)) {
      assertThatThrownBy(() -> scorer.score(List.of("1")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("must flush its output");
    }
  }

  @Test
  void theMetricIsTheMeanOverSentencesAndReferencesAndTabsStayOutOfTheColumns() throws IOException {
    List<String> run = List.of("awk", "-F\t", "{print 100 * NF + 10 * length($1) + ($2 == $3)}");
    var settings =
        new CommandMetric.Settings(run, Map.of(), List.of(), false, 1, true, Optional.empty());
    try (CommandMetric metric = new CommandMetric(settings, Scratch.under(folder, 0))) {
      List<double[]> rows =
          metric.statistics(
              List.of(
                  new Item(Sentence.of("a\tb"), "x", List.of("x", "y")),
                  new Item(Sentence.of("a"), "x\ny", List.of("x y"))));
      assertThat(rows).containsExactly(new double[] {330.5, 1}, new double[] {311, 1});
      assertThat(metric.score(new double[] {641.5, 2})).isEqualTo(320.75);
    }
  }
}
