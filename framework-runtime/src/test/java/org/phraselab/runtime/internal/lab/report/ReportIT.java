package org.phraselab.runtime.internal.lab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.internal.lab.records.Drafts;

/** The page as a reader uses it, in real browsers at a phone's width. */
class ReportIT {
  private static final int PHONE = 390;
  private static final String MARKUP =
      "</script><script>document.title='run'</script> <img src=x> <!-- &amp; {{title}} grün 日本語";
  private static final String HEBREW = "IBM היא חברה גדולה מאוד";
  private static final String CHOSEN =
      "[all('#sentences [data-choice=system]')[0].value, ...new Set(all('.side:last-child > small').map((s) => s.textContent.split(':')[0])), all('article').length]";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"chromium", "firefox"})
  void thePageWorksByKeyboardAndKeepsTheReadersChoice(String name) throws Exception {
    List<String> lines = new ArrayList<>(Drafts.sentences(300, 1));
    lines.addAll(List.of("two women", "Men and more men.", HEBREW, MARKUP));
    Drafts drafts = new Drafts(folder).test("<img src=x>", lines).experiment("<img src=x>");
    drafts.save("baseline", 1, 0);
    drafts.config("a = \"<img src=x>\"").save("extractor.max-length=1,features.lm.order=2", 1, 0.5);
    drafts.config("a = 2").save("third", 2, 0.1);
    Path page = folder.resolve("report.html");
    InProcess.run("report", "--output", page, "--workspace", folder).succeeded();

    try (Browser browser = Browser.start(name, folder)) {
      browser.setWidth(PHONE);
      browser.open(page);
      fitsAPhone(browser);
      keepsTheChoice(browser, Files.writeString(folder.resolve("other.html"), "<p>Elsewhere"));
      findsWholeWordsAndKeepsThemText(browser);
    }
  }

  private static void fitsAPhone(Browser browser) throws Exception {
    assertThat(browser.read("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo("true");
    assertThat(
            browser.read(
                "all('#scores th').filter((th) => th.getBoundingClientRect().right <= innerWidth).map((th) => th.textContent)"))
        .startsWith("system,mean,delta,p,p (Holm)");
    assertThat(browser.read("all('#buckets figcaption').map((c) => c.textContent)"))
        .contains("word accuracy by frequency", "bleu by sentence length");
    assertThat(
            browser.read("all('#ngrams figure').map((f) => f.querySelectorAll('li').length > 0)"))
        .as("only the baseline, which is perfect, is ever better")
        .isEqualTo("false,true");
  }

  private static void keepsTheChoice(Browser browser, Path elsewhere) throws Exception {
    browser.focus("#sentences [data-choice=system]");
    browser.press("t" + Browser.TAB);
    assertThat(browser.read(CHOSEN)).isEqualTo("third,third,10");

    browser.open(elsewhere);
    browser.backUntil("all('article').length > 0");
    browser.focus("#more");
    browser.press(Browser.ENTER);
    assertThat(browser.read(CHOSEN)).isEqualTo("third,third,20");
    assertThat(browser.read("all('article').indexOf(document.activeElement)")).isEqualTo("10");

    browser.reload();
    assertThat(browser.read(CHOSEN)).isEqualTo("third,third,20");
  }

  private static void findsWholeWordsAndKeepsThemText(Browser browser) throws Exception {
    search(browser, "men");
    assertThat(browser.read("all('article').length")).isEqualTo("1");
    assertThat(browser.read("all('.line:nth-child(2) mark').map((m) => m.textContent)"))
        .isEqualTo("Men,men");

    search(browser, "ibm");
    assertThat(browser.read("all('.line bdi')[1].dir + all('.side p')[0].dir")).isEqualTo("rtlrtl");

    search(browser, "GRÜN");
    assertThat(browser.read("all('.side p')[0].textContent")).isEqualTo(MARKUP);
    assertThat(
            browser.read(
                "[all('.side:first-child .to').length, all('.side:first-child path').length]"))
        .isEqualTo("8,8");
    assertThat(browser.read("document.title")).isEqualTo("<img src=x> - Phraselab report");
    assertThat(browser.read("all('img, script').length"))
        .as("the data and the one script")
        .isEqualTo("2");
  }

  private static void search(Browser browser, String query) throws Exception {
    browser.read("(all('#search')[0].focus(), all('#search')[0].select())");
    browser.press(query);
  }
}
