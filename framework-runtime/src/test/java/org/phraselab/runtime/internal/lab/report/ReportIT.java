package org.phraselab.runtime.internal.lab.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.internal.lab.records.Drafts;

/** The packaged program's page, in real Chromium. */
class ReportIT {
  private static final int PHONE = 360;
  private static final String MARKUP =
      "</script><script>document.title='run'</script> <img src=x> <!-- &amp; {{title}} grün 日本語";

  @TempDir Path folder;
  private Chromium chromium;
  private Drafts drafts;

  @BeforeEach
  void findChromium() {
    chromium = Chromium.in(folder);
    drafts = new Drafts(folder.resolve("workspace"));
  }

  @Test
  void sentencesCanBeSearchedAndStayText() throws IOException {
    List<String> lines = new ArrayList<>(Drafts.sentences(40, 1));
    lines.add(MARKUP);
    drafts.test("<img src=x>", lines).experiment("<img src=x>").save("baseline", 1, 0);
    drafts.config("a = \"<img src=x>\"").save("\"><img src=x>", 1, 0.5);

    JsonNode seen =
        chromium.examine(
            report(),
            1200,
            """
            const first = all("article").length;
            page.getElementById("more").click();
            const more = all("article").length;
            set("search", "GRÜN", "input");
            return { first, more, title: page.title, elements: all("img, script").length,
              found: texts("article bdi"), base: texts(".side p")[0], inserted: texts("ins").join(),
              deleted: all("del").length, phrases: all(".side:first-child .to").length,
              curves: all(".side:first-child path").length };
            """);

    assertThat(seen.get("title").asText()).isEqualTo("<img src=x> - Phraselab report");
    assertThat(seen.get("elements").asInt()).as("the data and the one script").isEqualTo(2);
    assertThat(List.of(seen.get("first").asInt(), seen.get("more").asInt()))
        .containsExactly(10, 20);
    assertThat(seen.get("found"))
        .map(JsonNode::asText)
        .containsExactly("source of " + MARKUP, MARKUP);
    assertThat(seen.get("base").asText()).isEqualTo(MARKUP);
    assertThat(seen.get("inserted").asText()).matches("wrong([ ,]wrong)*");
    assertThat(seen.get("deleted").asInt()).isPositive();
    assertThat(seen.get("curves").asInt()).isEqualTo(seen.get("phrases").asInt()).isEqualTo(8);
  }

  @Test
  void aLargeStudyStaysSmallAndFitsAPhoneAndPaper() throws IOException {
    drafts.test("test", Drafts.sentences(3000, 1));
    for (int system = 0; system < 20; system++) {
      drafts.config("search.size = " + system).save("a-rather-long-name-" + system, system, 0.2);
    }
    Path page = report();

    JsonNode seen =
        chromium.examine(
            page,
            PHONE,
            """
            set("system", "a-rather-long-name-19", "change");
            const root = page.documentElement;
            return { overflow: root.scrollWidth - root.clientWidth, elements: all("*").length,
              fetched: page.defaultView.performance.getEntriesByType("resource").length,
              count: texts("#count")[0], bars: all(".track").length };
            """);
    Path pdf = folder.resolve("report.pdf");
    chromium.open(page, "--print-to-pdf=" + pdf);

    assertThat(Files.size(page)).isLessThan(5_000_000);
    assertThat(seen.get("elements").asInt()).isLessThan(10_000);
    assertThat(seen.get("overflow").asInt()).isZero();
    assertThat(seen.get("fetched").asInt()).isZero();
    assertThat(seen.get("bars").asInt()).isEqualTo(19);
    assertThat(seen.get("count").asText()).contains("name-19 differs", "250 that changed most");
    assertThat(pdf)
        .content(ISO_8859_1)
        .startsWith("%PDF")
        .containsPattern("/Count ([5-9]|1\\d)\\b");
  }

  private Path report() {
    Program.in(folder).run("report", "--output", "report.html").succeeded();
    return folder.resolve("report.html");
  }
}
