package org.phraselab.plugins.languagemodels.internal.estimation;

import java.util.List;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.NgramTrie;

/**
 * The n-grams of a text, sorted by length and then by their symbols, with no scores yet.
 *
 * @param counts by n-gram: how often it occurs, if it is of the highest order or begins a sentence;
 *     otherwise how many distinct symbols occur before it
 * @param ends by length, from 0: the number after the last n-gram of that length
 */
public record NgramCounts(NgramTrie trie, Column counts, List<Long> ends) {
  int order() {
    return ends.size() - 1;
  }

  long start(int length) {
    return ends.get(length - 1);
  }

  long end(int length) {
    return ends.get(length);
  }
}
