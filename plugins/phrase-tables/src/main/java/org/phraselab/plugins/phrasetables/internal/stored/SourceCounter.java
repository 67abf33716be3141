package org.phraselab.plugins.phrasetables.internal.stored;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.plugins.phrasetables.internal.format.KeyGroups;
import org.phraselab.plugins.phrasetables.internal.format.PackedPair;
import org.phraselab.plugins.phrasetables.internal.format.PairFrames;
import org.phraselab.plugins.phrasetables.internal.format.PairList;
import org.phraselab.plugins.phrasetables.internal.format.SourceEntry;
import org.phraselab.plugins.phrasetables.internal.format.TableBlock;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;

/**
 * The last pass of a build. From the pairs, sorted by source, it makes the table's entries.
 *
 * @param tests what a pair must pass to stay
 */
record SourceCounter(ParallelCorpus corpus, List<Predicate<PhrasePair>> tests) {
  TableBlock count(KeyGroups sources, TableBlock block) throws IOException {

    PairFrames pairs = new PairFrames();
    while (sources.nextPhrase()) {
      pairs.clear();
      double count = 0;
      do {
        pairs.add(sources.rest());
        count += block.totals().addPair(sources.rest());
      } while (sources.nextRecord());
      block.add(
          sources, count, pairs.count(), tests.isEmpty() ? pairs : prune(sources, count, pairs));
    }
    return block;
  }

  private PairFrames prune(KeyGroups sources, double count, PairFrames pairs) {
    Phrase phrase =
        Phrase.ofIds(corpus.source().vocabulary(), sources.phrase().unpacker().phrase());
    SourceEntry source =
        new SourceEntry(
            phrase, count, pairs.count(), corpus.target().vocabulary(), TableStatistics.EMPTY);
    // A copy, since a pruner may keep a pair.
    byte[] bytes = pairs.packed().toArray();
    PairFrames kept = new PairFrames();
    for (Unpacker all = new Unpacker(bytes, 0, bytes.length); all.hasMore(); ) {
      Unpacker frame = all.frame();
      Unpacker content = new Unpacker(bytes, frame.position(), frame.end());
      if (passes(new PackedPair(source, PairList.UNLISTED, content))) {
        kept.add(frame);
      }
    }
    return kept;
  }

  private boolean passes(PhrasePair pair) {
    for (Predicate<PhrasePair> test : tests) {
      if (!test.test(pair)) {
        return false;
      }
    }
    return true;
  }
}
