package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;

/** What stands between the two sides of a line. */
enum Separator {
  BARS("|||") {
    /** Bars that stand as a token of their own outrank those that touch a word. */
    @Override
    List<String> cut(String line) {
      List<Integer> all = new ArrayList<>();
      for (int at = line.indexOf(THREE_BARS); at >= 0; at = line.indexOf(THREE_BARS, at + 1)) {
        all.add(at);
      }
      List<Integer> alone =
          all.stream().filter(at -> isBreak(line, at - 1) && isBreak(line, at + 3)).toList();
      List<String> fields = new ArrayList<>();
      int start = 0;
      for (int at : alone.isEmpty() ? all : alone) {
        fields.add(line.substring(Math.min(start, at), at));
        start = at + THREE_BARS.length();
      }
      fields.add(line.substring(start));
      return fields;
    }
  },
  TAB("a tab") {
    /** Empty columns do not count if exactly two others remain, nor at the line's end. */
    @Override
    List<String> cut(String line) {
      List<String> fields = Columns.fields(line);
      List<String> filled = fields.stream().filter(field -> !field.isBlank()).toList();
      if (fields.size() <= 2 || filled.size() > 2) {
        return fields;
      }
      if (filled.size() == 2) {
        return filled;
      }
      return fields.stream().skip(2).allMatch(String::isBlank) ? fields.subList(0, 2) : fields;
    }
  };

  private static final String THREE_BARS = "|||";

  private final String description;

  Separator(String description) {
    this.description = description;
  }

  /** The line's fields. There is one way to read it if they are two. */
  abstract List<String> cut(String line);

  /** Reads lines with this separator, and with the other kind where a line lacks this one. */
  void read(PreviewedLines text, CorpusReader.Sink pairs) throws IOException {
    Columns columns = this == TAB ? new Columns(text) : null;
    for (String line = next(text, columns); line != null; line = next(text, columns)) {
      List<String> fields = line.isBlank() ? List.of("", "") : cut(line);
      Separator used = this;
      if (fields.size() == 1) {
        used = this == BARS ? TAB : BARS;
        fields = used.cut(line);
      }
      if (fields.size() != 2) {
        throw text.error(used.problem(fields.size() - 1));
      }
      pairs.accept(fields.get(0).strip(), fields.get(1).strip());
    }
  }

  private static @Nullable String next(Lines text, @Nullable Columns columns) throws IOException {
    return columns == null ? text.next() : columns.next();
  }

  private String problem(int places) {
    if (places == 0) {
      return "neither ||| nor a tab separates source and target. Write 'source ||| target'.";
    }
    return description
        + " stands in "
        + places
        + " places, so it is unclear where the source ends. Put each language in a file of its own"
        + (this == TAB ? ", or set text.reader { type = tsv, columns = [1, 2] }." : ".");
  }

  private static boolean isBreak(String line, int position) {
    return position < 0 || position >= line.length() || Tokens.isBreak(line.charAt(position));
  }
}
