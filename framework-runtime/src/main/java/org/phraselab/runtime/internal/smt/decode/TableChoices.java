package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;

/** One table's best translations of source phrases, under one set of weights. Threads share it. */
final class TableChoices {
  // Ranking this few pairs again costs less than the memory that keeps them.
  private static final int FEW_PAIRS = 3;
  // Of more pairs than this, too few are ever chosen for all to be kept between passes.
  private static final int MANY_PAIRS = 64;

  private final ModelTable table;
  private final int index;
  private final Lookups lookups;

  TableChoices(ModelTable table, int index, Lookups lookups) {
    this.table = table;
    this.index = index;
    this.lookups = lookups;
  }

  ModelTable table() {
    return table;
  }

  /** The table's phrase with these words, or null if it has none. */
  @Nullable TablePhrase find(Phrase source, PhraseScoring scoring) {
    TablePhrase phrase = lookups.frequent(index).getIfPresent(source);
    if (phrase != null) {
      return phrase;
    }
    List<PhrasePair> pairs = table.table().lookup(source);
    if (pairs.isEmpty()) {
      return null;
    }
    List<PhrasePair> kept =
        lookups.isRepeated() && pairs.size() <= MANY_PAIRS ? List.copyOf(pairs) : null;
    phrase =
        new TablePhrase(index, source, kept, rank(source, kept != null ? kept : pairs, scoring));
    if (pairs.size() > FEW_PAIRS || table.table().size().isEmpty()) {
      lookups.frequent(index).put(source, phrase);
    }
    return phrase;
  }

  /** The choices, the best estimate first, and ties in the table's order. */
  List<Choice> of(TablePhrase phrase, PhraseScoring scoring) {
    TablePhrase.Ranking ranking = phrase.ranking();
    if (!ranking.maker().equals(this)) {
      List<PhrasePair> kept = phrase.pairs();
      List<PhrasePair> pairs = kept != null ? kept : table.table().lookup(phrase.words());
      ranking = rank(phrase.words(), pairs, scoring);
      if (pairs.size() > FEW_PAIRS) {
        phrase.rank(ranking);
      }
    }
    return ranking.choices();
  }

  private TablePhrase.Ranking rank(Phrase source, List<PhrasePair> pairs, PhraseScoring scoring) {
    return new TablePhrase.Ranking(this, best(pairs, scoring, scoring.estimates(source)));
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
