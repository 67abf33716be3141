package org.phraselab.plugins.phrasetables.internal.suffix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;

/**
 * Keeps the aligned corpus itself, indexed, and extracts the consistent pairs of a phrase of any
 * length when it is looked up (Callison-Burch et al. 2005; Zhang and Vogel 2005).
 */
@Extension
@ExtensionType(
    name = "suffix-array",
    summary = "Indexes the aligned corpus, and extracts pairs of any length on demand.")
public final class SuffixArrayStore implements PhraseTableStore {
  private final Settings settings;
  private final Workers workers;

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "20",
              min = 0,
              doc = "How many translations of a phrase the decoder keeps; 0 keeps all.")
          int limit,
      @Setting(
              byDefault = "1000",
              min = 1,
              max = 1_000_000,
              doc = "The most occurrences of a phrase that are looked at.")
          int sample) {}

  public SuffixArrayStore(Settings settings, Workers workers) {
    this.settings = settings;
    this.workers = workers;
  }

  @Override
  public Set<TableInput.Part> learnsFrom() {
    return Set.of(TableInput.Part.ALIGNED_CORPUS);
  }

  @Override
  public int limit() {
    return settings.limit();
  }

  @Override
  public void build(TableInput input, Path folder) throws IOException {
    IndexedCorpus.write(input.alignments(), folder, workers);
    SampledTotals.write(sampler(folder), folder, workers);
  }

  @Override
  public PhraseTable open(Path folder) throws IOException {
    return new SampledTable(sampler(folder), SampledTotals.read(folder));
  }

  private Sampler sampler(Path folder) throws IOException {
    return new Sampler(new IndexedCorpus(folder), settings.sample());
  }
}
