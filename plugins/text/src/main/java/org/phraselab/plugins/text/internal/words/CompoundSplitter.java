package org.phraselab.plugins.text.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.text.Splitter;

/**
 * Splits a word into the known parts p1 ... pn that maximize (count(p1) * ... * count(pn))^(1/n),
 * the whole word being one candidate (Koehn and Knight 2003, "Empirical Methods for Compound
 * Splitting"). A word that training never saw may instead back off to a known word with its stem.
 */
@Extension
@ExtensionType(
    name = "compound",
    summary = "Splits compounds into frequent parts, and backs unknown words off to known ones.")
public final class CompoundSplitter implements Splitter {
  private static final String FILE = "lexicon";

  /** The words that may be split. */
  public enum Scope {
    ALL,
    RARE,
    UNKNOWN
  }

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "rare",
              doc = "Splits all words, rare and unknown ones, or only unknown.")
          Scope scope,
      @Setting(
              byDefault = "5",
              min = 1,
              doc = "A word that is seen less often is rare, and cannot be a part.")
          int minCount,
      @Setting(byDefault = "4", min = 1, doc = "The fewest letters of a part.") int minLength,
      @Setting(byDefault = "[s, es, n, en]", doc = "Letters that may link two parts.")
          List<String> fillers,
      @Setting(
              byDefault = "true",
              doc = "Replaces an unknown word by the commonest word with the same stem.")
          boolean backOff,
      @Setting(
              byDefault = "false",
              doc = "Leaves names and codes whole, and backs off only across usual endings.")
          boolean copyNames) {}

  private final Settings settings;

  /** Splits as the settings say. */
  public CompoundSplitter(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void train(Corpus text, Path folder) throws IOException {
    Lexicon.write(text, folder.resolve(FILE));
  }

  @Override
  public Model load(Path folder) throws IOException {
    return new CompoundModel(Lexicon.open(folder.resolve(FILE)), settings);
  }
}
