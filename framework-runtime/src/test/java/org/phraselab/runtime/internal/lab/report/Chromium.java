package org.phraselab.runtime.internal.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.common.html.HtmlEscapers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.runtime.Program;

/** Opens local pages in real, headless Chromium. */
record Chromium(Path program, Path folder) {
  private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");

  // A frame can be narrower than a window, and lets the page be examined without being changed.
  private static final String FRAME =
      """
      <!DOCTYPE html><meta charset="utf-8">
      <script>
      function examine(page) {
        const all = (selector) => [...page.querySelectorAll(selector)];
        const texts = (selector) => all(selector).map((node) => node.textContent);
        const set = (id, value, event) => {
          page.getElementById(id).value = value;
          page.getElementById(id).dispatchEvent(new Event(event));
        };
        const json = JSON.stringify((() => { %s })());
        document.body.dataset.answer = btoa(String.fromCharCode(...new TextEncoder().encode(json)));
      }
      </script>
      <iframe width="%s" height="800" onload="examine(this.contentDocument)" srcdoc="%s"></iframe>
      """;

  /** The browser on the path, which works in this folder. Skips the test if there is none. */
  static Chromium in(Path folder) {
    Optional<Path> program =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .map(entry -> Path.of(entry, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(program.isPresent(), "Chromium is not installed");
    return new Chromium(program.get(), folder);
  }

  /** Loads a page at a width, and gives what the script returns. */
  JsonNode examine(Path page, int width, String script) throws IOException {
    String content = HtmlEscapers.htmlEscaper().escape(Files.readString(page));
    Path frame = folder.resolve("frame.html");
    Files.writeString(frame, FRAME.formatted(script, width, content));
    Matcher answer = ANSWER.matcher(open(frame, "--dump-dom"));
    assertThat(answer.find()).as("the script ran to its end").isTrue();
    return new ObjectMapper().readTree(Base64.getDecoder().decode(answer.group(1)));
  }

  /** Loads a page with one more flag, and gives the browser's standard output. */
  String open(Path page, String flag) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile")));
    if (System.getProperty("user.name").equals("root")) {
      arguments.add("--no-sandbox");
    }
    arguments.addAll(List.of(flag, page.toUri().toString()));
    return Program.in(folder).launchedBy(program).run(arguments.toArray()).succeeded().out();
  }
}
