package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.slf4j.LoggerFactory;

/** Chooses among the other readers by a file's first lines. */
@Extension
@ExtensionType(name = "auto", summary = "Recognizes '|||' lines, TSV and TMX.")
public final class AutoReader implements CorpusReader {
  private static final Pattern TMX_NAME = Pattern.compile("(?i)\\.tmx(\\.(gz|bz2|xz))?$");
  private static final Pattern TMX_START = Pattern.compile("\\s*<(\\?xml|!DOCTYPE tmx|tmx)\\b");
  private static final Pattern HEADER = Pattern.compile("(?i)(source|src)\t(target|tgt|trg)\\s*");

  private final CorpusReader tmx =
      new TmxReader(new TmxReader.Settings(Optional.empty(), Optional.empty()));

  @Override
  public void read(Lines text, Sink pairs) throws IOException {
    if (TMX_NAME.matcher(text.name()).find()) {
      tmx.read(text, pairs);
      return;
    }
    PreviewedLines lines = new PreviewedLines(text);
    if (TMX_START.matcher(lines.peek()).lookingAt()) {
      tmx.read(lines, pairs);
      return;
    }
    Columns.undoBlanketQuoting(lines);
    if (HEADER.matcher(lines.peek()).matches()) {
      LoggerFactory.getLogger(AutoReader.class)
          .warn("{}: line 1 is taken for a header.", text.name());
      lines.next();
    }
    separator(lines).read(lines, pairs);
  }

  /** The separator that gives two sides on more lines. */
  private static Separator separator(PreviewedLines lines) throws IOException {
    List<String> preview = lines.preview();
    int barsLead = 0;
    int firstAmbiguous = -1;
    for (int i = 0; i < preview.size(); i++) {
      boolean bars = Separator.BARS.cut(preview.get(i)).size() == 2;
      boolean tab = Separator.TAB.cut(preview.get(i)).size() == 2;
      barsLead += Boolean.compare(bars, tab);
      firstAmbiguous = bars && tab && firstAmbiguous < 0 ? i : firstAmbiguous;
    }
    if (barsLead == 0 && firstAmbiguous >= 0) {
      throw new InputException(
          lines.name()
              + ", line "
              + (lines.number() + firstAmbiguous + 1)
              + ": either ||| or the tab could end the source. Remove one of them, or set"
              + " text.reader.type to bars or tsv.");
    }
    return barsLead >= 0 ? Separator.BARS : Separator.TAB;
  }
}
