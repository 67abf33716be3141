package org.phraselab.plugins.text.internal.subwords;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.text.Rewriter;

/**
 * Byte-pair encoding: starting from characters, it repeatedly merges the two adjacent symbols that
 * are most frequent within words (Sennrich, Haddow and Birch 2016, "Neural Machine Translation of
 * Rare Words with Subword Units"). Every piece of a word but the last ends in {@code @@}.
 */
@Extension
@ExtensionType(name = "bpe", summary = "Cuts rare words into frequent pieces: byte-pair encoding.")
public final class BytePairRewriter implements Rewriter {
  private static final String MERGES = "merges";
  private static final String PIECES = "pieces";

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "8000", min = 0, doc = "The most merges. Fewer give shorter pieces.")
          int merges) {}

  private final Settings settings;

  /** Learns as the settings say. */
  public BytePairRewriter(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void train(Data data, Path folder) throws IOException {
    Corpus text = data.text();
    MergeLearner learner = new MergeLearner(text.vocabulary(), text.frequencies());
    write(folder.resolve(MERGES), learner.learn(settings.merges()));
    write(folder.resolve(PIECES), learner.symbolsInUse());
  }

  @Override
  public Model load(Path folder) throws IOException {
    return new BytePairModel(
        Files.readAllLines(folder.resolve(MERGES)), Files.readAllLines(folder.resolve(PIECES)));
  }

  private static void write(Path file, List<String> lines) throws IOException {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line).append('\n'));
    Files.writeString(file, text);
  }
}
