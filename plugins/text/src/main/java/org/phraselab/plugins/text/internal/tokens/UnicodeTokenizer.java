package org.phraselab.plugins.text.internal.tokens;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.text.Tokenizer;

/**
 * Tokenizes raw text in any script, with no language setting. It cuts only where its detokenizer
 * can join again, and learns from the target text where spaces go.
 */
@Extension
@ExtensionType(
    name = "unicode",
    summary = "Tokenizes raw text in any script, and learns where the output's spaces go.")
public final class UnicodeTokenizer implements Tokenizer {
  private static final String FILE = "spacing";

  @Override
  public List<String> tokenize(String line) {
    return new LineScanner(Characters.normalize(line)).tokens();
  }

  @Override
  public void train(List<String> sample, Path folder) throws IOException {
    Spacing.learn(sample).write(folder.resolve(FILE));
  }

  @Override
  public Detokenizer load(Path folder) throws IOException {
    return Spacing.read(folder.resolve(FILE));
  }
}
