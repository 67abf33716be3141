package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.tuning.CandidateList;

/** Each dev sentence's candidates from all iterations so far. */
final class CandidatePool {
  private final List<CandidateList.Builder> lists = new ArrayList<>();
  private final List<LongSet> keys = new ArrayList<>();
  private long size;

  CandidatePool(int sentences, int denseCount, int statisticCount) {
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
  void add(List<List<PoolEntry>> fresh) {
    for (int sentence = 0; sentence < lists.size(); sentence++) {
      for (PoolEntry each : fresh.get(sentence)) {
        keys.get(sentence).add(each.key());
        lists.get(sentence).add(each.scores(), each.heldScore(), each.statistics().toDoubleArray());
        size++;
      }
    }
  }

  long size() {
    return size;
  }

  List<CandidateList> lists() {
    return lists.stream().map(CandidateList.Builder::build).toList();
  }
}
