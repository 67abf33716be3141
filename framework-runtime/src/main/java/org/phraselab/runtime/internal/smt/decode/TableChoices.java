package org.phraselab.runtime.internal.smt.decode;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;

/** One table's best translations of source phrases, under one set of weights. Threads share it. */
final class TableChoices {
  private static final int CACHED_CHOICES = 200_000;
  // Ranking this few pairs again costs less than the memory that keeps them.
  private static final int FEW_PAIRS = 3;

  private final ModelTable table;
  private final int index;
  private final Cache<Phrase, List<Choice>> cache =
      CacheBuilder.newBuilder()
          .maximumWeight(CACHED_CHOICES)
          .<Phrase, List<Choice>>weigher((source, choices) -> choices.size())
          .build();

  TableChoices(ModelTable table, int index) {
    this.table = table;
    this.index = index;
  }

  ModelTable table() {
    return table;
  }

  /** The choices, the best estimate first, and ties in the table's order. */
  List<Choice> of(Phrase source, PhraseScoring scoring) {
    List<Choice> choices = cache.getIfPresent(source);
    if (choices == null) {
      List<PhrasePair> pairs = table.table().lookup(source);
      choices = pairs.isEmpty() ? List.of() : best(pairs, scoring, scoring.estimates(source));
      if (pairs.size() > FEW_PAIRS || (!pairs.isEmpty() && table.table().size().isEmpty())) {
        cache.put(source, choices);
      }
    }
    return choices;
  }

  private List<Choice> best(List<PhrasePair> pairs, PhraseScoring scoring, Estimates estimates) {
    int limit = table.limit() == 0 ? pairs.size() : Math.min(table.limit(), pairs.size());
    List<Choice> best = new ArrayList<>(limit + 1);
    for (PhrasePair pair : pairs) {
      double score = scoring.score(pair);
      double estimate =
          score
              + (best.size() < limit
                  ? estimates.of(pair)
                  : estimates.ifAbove(best.get(limit - 1).estimate() - score, pair));
      int place = best.size();
      while (place > 0 && best.get(place - 1).estimate() < estimate) {
        place--;
      }
      if (place < limit) {
        best.add(place, new Choice(pair, index, score, estimate));
        if (best.size() > limit) {
          best.remove(limit);
        }
      }
    }
    return best;
  }
}
