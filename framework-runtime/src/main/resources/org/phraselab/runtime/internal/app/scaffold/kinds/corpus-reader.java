package __PACKAGE__;

import java.io.IOException;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;

@Extension
@ExtensionType(name = "__NAME__", summary = "Reads lines of the form: source => target.")
public final class __CLASS__ implements CorpusReader {

  private static final String ARROW = "=>";

  @Override
  public void read(Lines text, Sink pairs) throws IOException {
    for (String line = text.next(); line != null; line = text.next()) {
      int arrow = line.indexOf(ARROW);
      if (arrow < 0) {
        throw text.error("expected source " + ARROW + " target.");
      }
      pairs.accept(line.substring(0, arrow), line.substring(arrow + ARROW.length()));
    }
  }
}
