package org.phraselab.plugins.symmetrizers.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;
import org.phraselab.plugins.symmetrizers.internal.supervised.CrossValidation;
import org.phraselab.plugins.symmetrizers.internal.supervised.LinkClassifier;

/**
 * Learns from a few lines of gold links which links to keep. A small neural network judges each
 * link by both directions' posteriors, the words' spelling, position and frequency, and the
 * neighbouring links; see {@link CrossValidation}.
 */
@Extension
@ExtensionType(name = "supervised", summary = "Learns from a few gold lines which links to keep.")
public final class Supervised implements TrainedSymmetrizer {
  /** The settings of {@code supervised}. */
  public record Settings(
      @Setting(doc = "The right links of the first pairs: i-j is sure, and i?j is possible.")
          Path gold,
      @Setting(min = 0, max = 1, doc = "The position of a sentence's first word in the gold links.")
          Optional<Integer> goldFrom,
      @Setting(byDefault = "false", doc = "Whether the gold links are written target-source.")
          boolean goldSwapped,
      @Setting(
              min = 0.001,
              max = 1,
              doc = "The least probability of a link. Without it, cross-validation chooses.")
          Optional<Double> threshold) {}

  private final Settings settings;
  private final TextFiles files;
  private final Workers workers;

  /** Made by the framework. */
  public Supervised(Settings settings, TextFiles files, Workers workers) {
    this.settings = settings;
    this.files = files;
    this.workers = workers;
  }

  @Override
  public void check(ParallelCorpus corpus) throws IOException {
    // A pipe can be read only once.
    if (Files.isRegularFile(settings.gold())) {
      readGold(corpus);
    }
  }

  @Override
  public void train(ParallelCorpus corpus, List<LinkEvidence> evidence, Path folder)
      throws IOException {
    new CrossValidation(corpus, evidence, readGold(corpus)).train(workers).write(folder);
  }

  @Override
  public PosteriorSymmetrizer load(Path folder) throws IOException {
    return LinkClassifier.read(folder, settings.threshold());
  }

  private GoldAlignment readGold(ParallelCorpus corpus) throws IOException {
    try (Lines lines = files.open(settings.gold())) {
      GoldAlignment gold =
          GoldAlignment.read(
              lines,
              new GoldAlignment.Reading(
                  "symmetrizer.gold", settings.goldFrom(), settings.goldSwapped()));
      gold.check(corpus);
      return gold;
    }
  }
}
