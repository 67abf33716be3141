package org.phraselab.plugins.aligners.internal.preorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Setting;
import org.phraselab.api.text.Rewriter;

/**
 * Puts source words in the order of their translations, with a discriminative {@link Bracketing}
 * parser that learns from the word links alone (Neubig, Watanabe and Mori 2012). It notes the mean
 * Kendall's tau before and after, on training sentences that it holds out.
 */
@Extension
@ExtensionType(
    name = "preorder",
    summary = "Puts source words in the target's order, as learned from the training links.")
public final class Preorder implements Rewriter {
  private static final String FILE = "preorder";

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "3", min = 1, doc = "Passes over the training sentences.")
          int iterations,
      @Setting(
              byDefault = "100000",
              min = 1,
              doc = "The most sentences to learn from, drawn evenly.")
          int sentences,
      @Setting(doc = "The layers to look at. Without a list, all that the training source has.")
          Optional<List<String>> layers) {}

  private final OrderTraining training;

  public Preorder(Settings settings, Progress progress) {
    training = new OrderTraining(settings, progress);
  }

  @Override
  public boolean learnsFromLinks() {
    return true;
  }

  @Override
  public void train(Data data, Path folder) throws IOException {
    if (!data.isSource()) {
      throw new InputException("preorder orders the source. Move it to text.source-rewriters.");
    }
    training.train(data.alignedCorpus(), data::note).write(folder.resolve(FILE));
  }

  @Override
  public Model load(Path folder) throws IOException {
    return Orderer.open(folder.resolve(FILE));
  }
}
