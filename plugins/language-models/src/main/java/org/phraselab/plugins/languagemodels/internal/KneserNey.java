package org.phraselab.plugins.languagemodels.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;
import org.phraselab.plugins.languagemodels.internal.arpa.ArpaReader;
import org.phraselab.plugins.languagemodels.internal.arpa.ForeignModels;
import org.phraselab.plugins.languagemodels.internal.estimation.Interpolation;
import org.phraselab.plugins.languagemodels.internal.estimation.NgramCounter;
import org.phraselab.plugins.languagemodels.internal.estimation.NgramCounts;
import org.phraselab.plugins.languagemodels.internal.estimation.SymbolText;
import org.phraselab.plugins.languagemodels.internal.store.Automaton;
import org.phraselab.plugins.languagemodels.internal.store.AutomatonWriter;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Estimates unpruned models by {@link Interpolation}, and stores each as an {@link Automaton}. */
@Extension
@ExtensionType(
    name = "kneser-ney",
    summary = "Interpolated modified Kneser-Ney n-gram models of any order, memory-mapped.")
public final class KneserNey implements LanguageModel {
  private static final Logger LOG = LoggerFactory.getLogger(KneserNey.class);

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "true",
              doc = "Whether to give a notice when discounts cannot be estimated from the text.")
          boolean fallbackNotice) {}

  private final Settings settings;
  private final Workers workers;
  private final Scratch scratch;
  private final Progress progress;
  private final TextFiles files;

  public KneserNey(
      Settings settings, Workers workers, Scratch scratch, Progress progress, TextFiles files) {
    this.settings = settings;
    this.workers = workers;
    this.scratch = scratch;
    this.progress = progress;
    this.files = files;
  }

  @Override
  public void train(List<Corpus> texts, int order, Path file) throws IOException {
    if (order < 1 || order > MAX_ORDER) {
      throw new IllegalArgumentException("the order " + order + " is out of range");
    }
    try (ColumnSpace space = new ColumnSpace(scratch, workers);
        Progress.Meter meter = progress.start(order + "-gram model", 3L * order)) {
      SymbolText text = SymbolText.of(texts, space);
      NgramCounts counts = NgramCounter.count(text, order, space, meter);
      List<Integer> fallbacks = Interpolation.smooth(counts, space);
      meter.advance(order);
      if (settings.fallbackNotice() && !fallbacks.isEmpty()) {
        LOG.warn(
            "The text is too small or too regular to estimate Kneser-Ney discounts for the"
                + " orders {}. Using the fallback discounts 0.5, 1 and 1.5 there.",
            fallbacks);
      }
      AutomatonWriter.write(counts.trie(), text.vocabulary(), order, space, file);
      meter.advance(order);
    }
  }

  @Override
  public void convertArpa(Path arpa, Path file) throws IOException {
    ForeignModels.refuse(arpa);
    try (Lines lines = files.open(arpa);
        ColumnSpace space = new ColumnSpace(scratch, workers)) {
      ArpaReader.convert(lines, space, progress, file);
    }
  }

  @Override
  public NgramModel open(Path file) throws IOException {
    return Automaton.open(file);
  }

  @Override
  public void verify(Path file) throws IOException {
    ForeignModels.refuse(file);
    Automaton.open(file).verify();
  }
}
