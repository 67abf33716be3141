package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.search.SearchProblem;

/**
 * The search of what follows a prefix. Each way to spell the prefix is one move from the start, so
 * any strategy can take it from there. Those moves have the first numbers.
 */
final class SeededProblem implements SearchProblem {
  private final SentenceSearch search;
  private final List<PrefixSearch.Seed> seeds;
  private final int origin;

  SeededProblem(SentenceSearch search, List<PrefixSearch.Seed> seeds) {
    this.search = search;
    this.seeds = seeds;
    origin = search.position(search.start());
  }

  @Override
  public int firstMove(int position) {
    return position == origin ? 0 : seeds.size() + search.firstMove(position);
  }

  @Override
  public int endMove(int position) {
    return seeds.size() + (position == origin ? 0 : search.endMove(position));
  }

  @Override
  public int width(int move) {
    return move < seeds.size() ? seeds.get(move).covered() : search.width(move - seeds.size());
  }

  @Override
  public int optionCount(int move) {
    return move < seeds.size() ? 1 : search.optionCount(move - seeds.size());
  }

  @Override
  public TranslationOption option(int move, int rank) {
    return move < seeds.size()
        ? search.options().get(seeds.get(move).option())
        : search.option(move - seeds.size(), rank);
  }

  @Override
  public double estimate(int move, int rank) {
    return move < seeds.size()
        ? seeds.get(move).outlook()
        : search.estimate(move - seeds.size(), rank);
  }

  @Override
  public int extend(int hypothesis, int move, int rank, double floor) {
    if (move >= seeds.size()) {
      return search.extend(hypothesis, move - seeds.size(), rank, floor);
    }
    PrefixSearch.Seed seed = seeds.get(move);
    return seed.outlook() < floor ? NONE : search.extendBy(seed.parent(), seed.option());
  }

  @Override
  public double bound(int hypothesis) {
    return hypothesis == start() ? Double.POSITIVE_INFINITY : search.bound(hypothesis);
  }

  @Override
  public int length() {
    return search.length();
  }

  @Override
  public int start() {
    return search.start();
  }

  @Override
  public int covered(int hypothesis) {
    return search.covered(hypothesis);
  }

  @Override
  public int position(int hypothesis) {
    return search.position(hypothesis);
  }

  @Override
  public double score(int hypothesis) {
    return search.score(hypothesis);
  }

  @Override
  public double outlook(int hypothesis) {
    return search.outlook(hypothesis);
  }

  @Override
  public int keep(int hypothesis) {
    return search.keep(hypothesis);
  }

  @Override
  public boolean isRejected(int hypothesis) {
    return search.isRejected(hypothesis);
  }
}
