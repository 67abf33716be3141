package org.phraselab.plugins.text.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.text.Caser;

/**
 * Truecasing by the commonest form: a sentence's first word loses its capital if, elsewhere in
 * sentences, it is written without one more often than with one. A form that training never saw,
 * such as a word in capitals, becomes the commonest form with the same letters.
 */
@Extension
@ExtensionType(
    name = "truecase",
    summary = "Gives words their usual case, and capitalizes the output's sentences.")
public final class Truecaser implements Caser {
  private static final String FILE = "truecase";

  @Override
  public void train(Corpus text, Path folder) throws IOException {
    TruecaseModel.write(new CaseCounts(text), folder.resolve(FILE));
  }

  @Override
  public Model load(Path folder) throws IOException {
    return TruecaseModel.open(folder.resolve(FILE));
  }
}
