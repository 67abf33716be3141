package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.doubles.DoubleIterator;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;

/** Each dev sentence's candidates from all iterations so far. */
final class CandidatePool {
  private final List<CandidateList.Builder> lists = new ArrayList<>();
  private final List<LongSet> keys = new ArrayList<>();
  private final int denseCount;
  private final int statisticCount;
  private long size;

  CandidatePool(int sentences, int denseCount, int statisticCount) {
    this.denseCount = denseCount;
    this.statisticCount = statisticCount;
    for (int sentence = 0; sentence < sentences; sentence++) {
      lists.add(new CandidateList.Builder(denseCount, statisticCount));
      keys.add(new LongOpenHashSet());
    }
  }

  /** Threads may ask at once, while none adds. */
  boolean contains(int sentence, long key) {
    return keys.get(sentence).contains(key);
  }

  /** Adds each sentence's new candidates. */
  void add(List<FreshCandidates> fresh) {
    for (int sentence = 0; sentence < lists.size(); sentence++) {
      FreshCandidates some = fresh.get(sentence);
      keys.get(sentence).addAll(some.keys());
      addTo(lists.get(sentence), some);
      size += some.keys().size();
    }
  }

  private void addTo(CandidateList.Builder list, FreshCandidates some) {
    DoubleIterator rows = some.scores().iterator();
    double[] statistics = new double[statisticCount];
    for (int candidate = 0; rows.hasNext(); candidate++) {
      double held = rows.nextDouble();
      int[] indexes = new int[denseCount + (int) rows.nextDouble()];
      double[] values = new double[indexes.length];
      for (int entry = 0; entry < indexes.length; entry++) {
        indexes[entry] = entry < denseCount ? entry : (int) rows.nextDouble();
        values[entry] = rows.nextDouble();
      }
      some.statistics().getElements(candidate * statisticCount, statistics, 0, statisticCount);
      list.add(ScoreVector.of(indexes, values), held, statistics);
    }
  }

  long size() {
    return size;
  }

  List<CandidateList> lists() {
    return lists.stream().map(CandidateList.Builder::build).toList();
  }
}
