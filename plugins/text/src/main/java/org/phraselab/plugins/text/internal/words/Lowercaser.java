package org.phraselab.plugins.text.internal.words;

import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Caser;

/** Lowercases everything but addresses. The output stays so, and so are the references scored. */
@Extension
@ExtensionType(name = "lowercase", summary = "Lowercases input, output and references.")
public final class Lowercaser implements Caser {
  /** The settings. */
  public record Settings(
      @Setting(byDefault = "false", doc = "Lowercases I to the dotless ı, as Turkish does.")
          boolean dotlessI) {}

  private final Letters letters;

  /** Lowercases as the settings say. */
  public Lowercaser(Settings settings) {
    this.letters = new Letters(settings.dotlessI());
  }

  @Override
  public Model load(Path folder) {
    return new Model() {
      @Override
      public List<String> normalize(List<String> tokens) {
        return tokens.stream()
            .map(token -> Letters.isAddress(token) ? token : letters.lower(token))
            .toList();
      }

      @Override
      public String comparable(String reference) {
        return String.join(" ", normalize(Tokens.split(reference)));
      }
    };
  }
}
