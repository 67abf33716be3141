package org.phraselab.plugins.features.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.api.training.TrainingData;

/**
 * Phrase translation as classification (Carpuat and Wu 2007), by a maximum-entropy model for each
 * source phrase s (Berger et al. 1996): p(t | s, c) = p(t | s) exp(sum of w[s, t, k] over the cues
 * k of c) / Z. A cue is a word at its distance from the phrase.
 *
 * <p>The score is log p(t | s, c) - log p(t | s): what the context adds to the forward phrase
 * probability, and 0 for a phrase that has no model.
 */
@Extension
@ExtensionType(
    name = "phrase-classifier",
    summary = "A maximum-entropy model of the target phrase, given the source words around it.")
public final class PhraseClassifier implements TrainedFeature {
  private static final String FILE = "classifiers";

  /** The settings of {@code phrase-classifier}. */
  public record Settings(
      @Setting(byDefault = "2", min = 1, max = 10, doc = "Words of context on each side.")
          int window,
      @Setting(byDefault = "3", min = 1, max = 20, doc = "The longest source phrase with a model.")
          int maxLength,
      @Setting(
              byDefault = "20",
              min = 1,
              max = Classifier.MAX_CLASSES - 1,
              doc = "The most translations of a phrase to tell apart; the rest share one class.")
          int translations,
      @Setting(
              byDefault = "20000",
              min = 10,
              max = 1e6,
              doc = "The most occurrences of a phrase to learn from, as a fixed sample.")
          int examples,
      @Setting(byDefault = "1", min = 1e-3, max = 1e9, doc = "The strength of the L2 penalty.")
          double regularization) {}

  private final Settings settings;
  private final Workers workers;
  private final Scratch scratch;

  public PhraseClassifier(Settings settings, Workers workers, Scratch scratch) {
    this.settings = settings;
    this.workers = workers;
    this.scratch = scratch;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    AlignedCorpus corpus = data.alignedCorpus();
    ExampleSorter examples = new ExampleSorter(settings);
    try (RecordSorter sorter = new RecordSorter(workers, scratch);
        ClassifierFile.Writer file = new ClassifierFile.Writer(folder.resolve(FILE))) {
      examples.collect(corpus, sorter, workers);
      workers.inOrder(
          sorter.finish(),
          (part, worker) ->
              examples.groups(sorter.read(part)).stream()
                  .flatMap(group -> Classifier.train(group, settings).stream())
                  .toList(),
          file::addAll);
      file.finish(corpus.source().vocabulary(), corpus.target().vocabulary());
    }
  }

  @Override
  public OptionFeature load(Path folder) throws IOException {
    return new ContextScorer(ClassifierFile.open(folder.resolve(FILE)), settings);
  }
}
