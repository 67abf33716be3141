package org.phraselab.runtime.internal.lab.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.internal.lab.compare.Interval;
import org.phraselab.runtime.internal.lab.compare.Result.Difference;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.page.Axis;
import org.phraselab.runtime.internal.lab.page.Grid;
import org.phraselab.runtime.internal.lab.records.Curves;
import org.phraselab.runtime.internal.lab.records.Drafts;

class ReportTest {
  @TempDir Path workspace;

  @Test
  void aStudyGetsEverySectionAndNeedsNoOtherFile() throws IOException {
    Drafts drafts = new Drafts(workspace);
    drafts.config("search { type = a, size = 10 }").save("baseline", 1, 0.2);
    drafts.config("search { type = a, size = 99 }").save("wide", 1, 0.1);
    drafts.config("search { type = b }").save("other", 2, 0.2);

    String page = report();

    assertThat(page)
        .contains("3 systems, 3 runs", "Difference from baseline", "Holm&apos;s p 0.0004")
        .contains(
            "baseline, by search.size",
            ">99</text>",
            "seed 2",
            "align: 4.0 s",
            "bleu on test by sentence length")
        .doesNotContainPattern("(src|href)=\"(?!#|data:)|url\\(|@import|NaN")
        .isEqualTo(report());
  }

  @Test
  void aSweepIsPlottedAgainstItsValuesWithTheBaseline() throws IOException {
    Drafts drafts = new Drafts(workspace).test("test", Drafts.sentences(20, 1));
    drafts.config("order = 5").save("baseline", 1, 0.1);
    for (int pairs : List.of(10_000, 100, 1000)) {
      for (String order : List.of("2", "3")) {
        drafts.config("corpus.train.limit = " + pairs + ", order = " + order);
        drafts.sweep(ImmutableMap.of("corpus.train.limit", "" + pairs, "order", order));
        drafts.save(pairs + "," + order, 1, 1 / Math.log10(pairs));
      }
    }

    String curve = plot("learning-curve-bleu-on-test.svg");

    assertThat(curve)
        .contains("training pairs (log scale)", ">order = 2<", ">order = 3<", "baseline: ");
    assertThat(lines(curve))
        .hasSize(2)
        .allSatisfy(
            line -> {
              assertThat(List.of(line[0], line[2], line[4])).as("from left to right").isSorted();
              assertThat(List.of(line[5], line[3], line[1])).as("rising").isSorted();
            });
    assertThat(plot("bleu-on-test-by-order.svg"))
        .contains(">5</text>", "the baseline&apos;s settings");
  }

  @Test
  void tuningOnAnErrorRateSaysSoAndRingsTheLowestScore() throws IOException {
    Drafts drafts = new Drafts(workspace).test("test", List.of("a b"));
    drafts.config("tuner.metric.type = ter").save("baseline", 1, 0);
    drafts.config("tuner.metric.type = bleu").save("other", 1, 0);

    String ter = plot("tuning-of-baseline-on-ter.svg");
    String bleu = plot("tuning-of-other-on-bleu.svg");

    assertThat(ter).contains("dev ter (lower is better)", "cx=\"54\" cy=\"204\" r=\"6.5\"");
    assertThat(bleu)
        .contains("dev bleu (higher is better)")
        .containsPattern("cx=\"384\" cy=\"\\S+\" r=\"6.5\"");
  }

  @Test
  void aModelThatRunsShareHasOneTrainingCurve() throws IOException {
    List<double[]> points = List.of(new double[] {100, 9}, new double[] {200, 4});
    new Curves(Map.of("dev perplexity by update", points)).write(workspace);
    Drafts drafts = new Drafts(workspace).test("test", List.of("a b"));
    drafts.attachments(Map.of("curves.json", workspace.resolve("curves.json")));
    drafts.save("baseline", 1, 0);
    drafts.save("other", 1, 0);

    String plot = plot("dev-perplexity-by-update.svg");

    assertThat(plot).contains(">dev perplexity<", ">update<", ">baseline<");
    assertThat(lines(plot)).hasSize(1);
  }

  @Test
  void weightsSayWhatTheyAreAndHowTheySpread() throws IOException {
    Drafts drafts = new Drafts(workspace).config("features.distance.type = distance-reordering");
    drafts.save("baseline", 1, 0);
    drafts.save("baseline", 3, 0);

    assertThat(report()).contains("distance<small>distance-reordering: ", "0.2000<small> ± 0.1414");
  }

  @Test
  void anIntervalThatDisagreesWithTheVerdictIsExplained() {
    Interval aboveZero = new Interval(0.1, 0.9);

    assertThat(DifferenceChart.reason(new Difference(0.5, aboveZero, 0.02, 0.14, 7)).orElseThrow())
        .contains("Not significant", "7 comparisons", "from 0.0200 to 0.1400");
    assertThat(DifferenceChart.reason(new Difference(0.5, aboveZero, 0.02, 0.02, 1))).isEmpty();
  }

  @Test
  void aWideTableIsCutIntoPartsThatRepeatTheFirstColumn() {
    List<Column> columns = IntStream.range(0, 30).mapToObj(n -> Column.number("c" + n)).toList();

    List<Grid> parts = Grid.of(new Table("", columns, List.of(Collections.nCopies(30, "1234.56"))));

    assertThat(parts).hasSize(3).allMatch(part -> part.headings().get(0).text().equals("c0"));
    assertThat(parts.stream().mapToInt(part -> part.headings().size() - 1).sum()).isEqualTo(29);
  }

  @Test
  void oneRunOfOneEmptySentenceStillMakesAPage() throws IOException {
    new Drafts(workspace).test("test", List.of("")).save("baseline", 1, 0);

    assertThat(report()).contains("One system, 1 run.").doesNotContain("NaN", "id=\"quality\"");
  }

  @Test
  void markupInTextAndNamesIsEscaped() throws IOException {
    Drafts drafts = new Drafts(workspace).test("<blink>", List.of("</script><blink> a b c"));
    drafts.experiment("<blink>").save("baseline", 1, 0);
    drafts.config("a = \"<blink>\"").save("<blink>", 1, 0.5);

    assertThat(report()).doesNotContain("<blink").contains("&lt;blink&gt;", "\\u003cblink");
    assertThat(plot("tuning-of-blink-on-score.svg"))
        .doesNotContain("<blink")
        .contains("&lt;blink&gt;");
  }

  @Test
  void anOutputThatCannotBeAPageIsRefused() {
    InProcess.run("report", "--output", workspace, "--workspace", workspace).refused("is a folder");
    InProcess.run("report", "--output", workspace.resolve("r.svg")).refused("writes HTML");
    InProcess.run("report").refused("--output", "--plots");
  }

  @Property(seed = "1")
  void anAxisCoversItsValuesWithAFewDistinctTicks(
      @ForAll @DoubleRange(min = 0, max = 1e6) double one,
      @ForAll @DoubleRange(min = 0, max = 100) double other) {
    for (Axis axis :
        List.of(
            Axis.linear("", DoubleStream.of(one, -other, other)),
            Axis.seconds("", DoubleStream.of(one, other)))) {
      assertThat(axis.share(one)).isBetween(-1e-9, 1 + 1e-9);
      assertThat(axis.share(other)).isBetween(-1e-9, 1 + 1e-9);
      assertThat(axis.ticks())
          .extracting(Axis.Tick::text)
          .hasSizeBetween(2, 10)
          .doesNotHaveDuplicates();
    }
  }

  /** The coordinates of each line that joins a series. */
  private static List<Double[]> lines(String svg) {
    return Pattern.compile("points=\"([^\"]*)\"[^>]*stroke-width=\"1.5\"")
        .matcher(svg)
        .results()
        .map(
            line ->
                Splitter.on(' ')
                    .splitToStream(line.group(1))
                    .map(Double::valueOf)
                    .toArray(Double[]::new))
        .toList();
  }

  private String plot(String name) throws IOException {
    InProcess.run("report", "--plots", workspace.resolve("plots"), "--workspace", workspace)
        .succeeded();
    return Files.readString(workspace.resolve("plots").resolve(name));
  }

  private String report() throws IOException {
    Path page = workspace.resolve("new folder/report.html");
    InProcess.run("report", "--output", page, "--workspace", workspace).succeeded();
    return Files.readString(page);
  }
}
