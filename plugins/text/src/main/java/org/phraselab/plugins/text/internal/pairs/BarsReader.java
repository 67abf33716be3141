package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;

/** Reads fast_align's input format. */
@Extension
@ExtensionType(name = "bars", summary = "Reads lines of the form 'source ||| target'.")
public final class BarsReader implements CorpusReader {
  @Override
  public void read(Lines text, Sink pairs) throws IOException {
    Separator.BARS.read(new PreviewedLines(text), pairs);
  }
}
