package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;

/** Reads tab-separated columns. */
@Extension
@ExtensionType(name = "tsv", summary = "Reads tab-separated columns.")
public final class TsvReader implements CorpusReader {
  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "[]",
              min = 1,
              doc = "The source's and the target's column, from 1, if there are more than two.")
          List<Integer> columns,
      @Setting(byDefault = "false", doc = "Skips the first line.") boolean header) {}

  private final Settings settings;

  /** Reads as the settings say. */
  public TsvReader(Settings settings) {
    List<Integer> columns = settings.columns();
    if (!columns.isEmpty() && (columns.size() != 2 || Collections.min(columns) < 1)) {
      throw new InputException("columns must be two numbers from 1, such as [2, 3].");
    }
    this.settings = settings;
  }

  @Override
  public void read(Lines file, Sink pairs) throws IOException {
    PreviewedLines text = new PreviewedLines(file);
    if (settings.header()) {
      text.next();
    }

    if (settings.columns().isEmpty()) {
      Separator.TAB.read(text, pairs);
      return;
    }
    int needed = Collections.max(settings.columns());
    Columns rows = new Columns(text);
    for (String line = rows.next(); line != null; line = rows.next()) {
      List<String> fields = line.isBlank() ? Collections.nCopies(needed, "") : Columns.fields(line);
      if (fields.size() < needed) {
        throw text.error(
            "expected " + needed + " tab-separated columns, but found " + fields.size() + ".");
      }
      pairs.accept(field(fields, 0), field(fields, 1));
    }
  }

  private String field(List<String> fields, int side) {
    return fields.get(settings.columns().get(side) - 1).strip();
  }
}
