package org.phraselab.plugins.phrasetables.internal.suffix;

import java.util.List;
import java.util.function.Supplier;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.plugins.phrasetables.internal.format.PairFrames;
import org.phraselab.plugins.phrasetables.internal.format.PairList;
import org.phraselab.plugins.phrasetables.internal.format.SourceEntry;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;

/** A table that asks a {@link Sampler} at each look-up. */
record SampledTable(Sampler sampler, TableStatistics statistics) implements PhraseTable {
  @Override
  public Vocabulary sourceVocabulary() {
    return sampler.corpus().source().vocabulary();
  }

  @Override
  public Vocabulary targetVocabulary() {
    return sampler.corpus().target().vocabulary();
  }

  @Override
  public boolean mayBegin(Phrase source) {
    return checked(() -> sampler.corpus().source().find(source).size() > 0);
  }

  @Override
  public List<PhrasePair> lookup(Phrase source) {
    PairFrames pairs =
        checked(() -> sampler.translate(sampler.corpus().source().find(source), source.size()));
    double count = 0;
    for (Unpacker frames = pairs.packed().unpacker(); frames.hasMore(); ) {
      count += frames.frame().count();
    }
    SourceEntry entry =
        new SourceEntry(source, count, pairs.count(), targetVocabulary(), statistics);
    return new PairList(entry, PairList.UNLISTED, pairs.count(), pairs.packed().unpacker());
  }

  /** The index is not read when it is opened, so damage shows as a place out of range. */
  private <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw sampler.corpus().damaged("a position in it is out of range");
    }
  }
}
