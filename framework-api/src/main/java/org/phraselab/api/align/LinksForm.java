package org.phraselab.api.align;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.Lines;

/** One way to write links, as a reader of a text in that form. */
interface LinksForm {
  /** The next pair, or null after the last. */
  @Nullable PairLinks next() throws IOException;

  /** Recognizes the form by the first line that is not blank. */
  static LinksForm of(Lines lines) throws IOException {
    long blank = 0;
    String first = lines.next();
    for (; first != null && first.isBlank(); first = lines.next()) {
      blank++;
    }
    if (first != null && GizaLinks.begins(first)) {
      return new GizaLinks(lines, first);
    }
    if (first != null && SharedTaskLinks.begins(first)) {
      return new SharedTaskLinks(lines, first);
    }
    return new PharaohLinks(lines, blank, first);
  }

  /** The start of a text that an error quotes. */
  static String quoted(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}
