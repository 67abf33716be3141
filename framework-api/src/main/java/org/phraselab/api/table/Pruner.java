package org.phraselab.api.table;

import java.io.IOException;
import java.util.function.Predicate;
import org.phraselab.api.Component;
import org.phraselab.api.corpus.ParallelCorpus;

/**
 * Drops pairs from a table while it is built. The pairs that stay keep the counts of the whole
 * table. The config key is {@code phrase-table.pruners}.
 */
@FunctionalInterface
public interface Pruner extends Component {
  /**
   * The test that a pair from this corpus must pass to stay. Threads share it. The pairs that it
   * sees have their counts and links, and the corpus's vocabularies, but no index or statistics
   * yet.
   */
  Predicate<PhrasePair> keeps(ParallelCorpus corpus) throws IOException;
}
