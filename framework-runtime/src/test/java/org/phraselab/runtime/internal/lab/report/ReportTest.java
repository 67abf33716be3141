package org.phraselab.runtime.internal.lab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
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
        .contains("3 systems, 3 runs", "Difference from baseline", "track better", "track unsure")
        .contains(
            "baseline, by search.size", ">99</text>", "seed 2", "align: 4.0 s", "source words")
        .doesNotContainPattern("(src|href)=\"(?!#|data:)|url\\(|@import|NaN")
        .isEqualTo(report());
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
  }

  @Test
  void aFolderAsTheOutputIsRefused() {
    InProcess.run("report", "--output", workspace, "--workspace", workspace).refused("is a folder");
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

  private String report() throws IOException {
    Path page = workspace.resolve("new folder/report.html");
    InProcess.run("report", "--output", page, "--workspace", workspace).succeeded();
    return Files.readString(page);
  }
}
