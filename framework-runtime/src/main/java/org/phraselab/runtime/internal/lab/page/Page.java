package org.phraselab.runtime.internal.lab.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Base64;
import java.util.List;

/**
 * A kind of page. Its files are resources, named from the folder of the {@code lab} packages.
 *
 * @param template the Mustache template of the body
 * @param styles style sheets besides the one that all pages share
 * @param scripts joined into the one script that the page's policy lets run
 */
public record Page(String template, List<String> styles, List<String> scripts) {
  private static final String RESOURCES = "org/phraselab/runtime/internal/lab";

  record Frame(String title, String style, String body, String script, String scriptDigest) {}

  /** The whole page, with the body filled from a record's components. */
  public String html(String title, Object content) throws IOException {
    String script = joined(scripts);
    byte[] digest = Hashing.sha256().hashString(script, UTF_8).asBytes();
    return fill(
        "page/page.mustache",
        new Frame(
            title,
            joined(List.of("page/page.css")) + joined(styles),
            fill(template, content),
            script,
            Base64.getEncoder().encodeToString(digest)));
  }

  private static String fill(String template, Object content) {
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory(RESOURCES).compile(template).execute(html, content);
    return html.toString();
  }

  private static String joined(List<String> names) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      text.append(
          Resources.toString(
              Resources.getResource(Page.class, "/" + RESOURCES + "/" + name), UTF_8));
    }
    return text.toString().replace("\r", "");
  }
}
