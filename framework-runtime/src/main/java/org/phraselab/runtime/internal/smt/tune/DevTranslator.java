package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Document;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.ScoreVector;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.score.FeatureFailure;
import org.phraselab.runtime.internal.smt.text.HeldOut;

/** Translates the dev set, and makes candidates of the translations that the pool lacks. */
final class DevTranslator {
  private final TuningTask task;
  private final DevMetric metric;
  private final FreeWeights free;
  private final CandidatePool pool;
  private final Workers workers;

  private record Novelty(long key, ScoreVector scores, int copies) {}

  /** The hypotheses are those of the novelties, then that of the best translation. */
  private record Examined(List<Novelty> novelties, List<String> hypotheses) {}

  DevTranslator(
      TuningTask task, DevMetric metric, FreeWeights free, CandidatePool pool, Workers workers) {
    this.task = task;
    this.metric = metric;
    this.free = free;
    this.pool = pool;
    this.workers = workers;
  }

  /** The number of dev sentences. */
  int size() {
    return task.dev().size();
  }

  /** One pass. Sparse scores are numbered in sentence order, whichever thread meets them first. */
  Iteration translate(double[] weights, int nBest, Progress.Meter meter) {
    Decoder decoder = new Decoder(task.model(), free.complete(weights), task.search());
    int known = free.names().size();
    List<Examined> examined = new ArrayList<>();
    List<HeldOut.Range> documents =
        Document.ranges(
            task.dev().stream().map(TuningTask.DevSentence::source).toList(), task.model());
    workers.inOrder(
        documents.size(),
        (number, worker) -> examine(decoder, documents.get(number), nBest),
        sentences -> {
          examined.addAll(sentences);
          meter.advance(sentences.size());
        });
    List<List<double[]>> statistics =
        metric.statistics(examined.stream().map(Examined::hypotheses).toList());
    List<double[]> best = new ArrayList<>();
    List<List<PoolEntry>> fresh = new ArrayList<>();
    for (Examined sentence : examined) {
      Iterator<double[]> rows = statistics.get(fresh.size()).iterator();
      fresh.add(sentence.novelties().stream().map(each -> candidate(each, rows.next())).toList());
      best.add(rows.next());
    }
    List<String> names = free.names();
    return new Iteration(
        DoubleList.of(weights), metric.score(best), names.subList(known, names.size()), fresh);
  }

  private List<Translation> decode(Decoder decoder, Sentence source, int sentence, int nBest) {
    String place = "Dev sentence " + (sentence + 1) + ": ";
    try {

      return decoder.decode(source, Decoder.Request.nBest(nBest)).translations();
    } catch (FeatureFailure e) {
      throw new IllegalStateException(place + e.getMessage(), e);
    } catch (InputException e) {
      throw new InputException(place + e.getMessage(), e);
    }
  }

  private List<Examined> examine(Decoder decoder, HeldOut.Range range, int nBest) {
    Document document = new Document(range.end() - range.start() > 1);
    List<Examined> examined = new ArrayList<>();
    for (int sentence = range.start(); sentence < range.end(); sentence++) {
      Sentence source = document.next(task.dev().get(sentence).source());
      List<Translation> translations = decode(decoder, source, sentence, nBest);
      document.add(source, translations.get(0));
      examined.add(examine(sentence, source, translations));
    }
    return examined;
  }

  private Examined examine(int sentence, Sentence source, List<Translation> translations) {
    List<Novelty> novelties = new ArrayList<>();
    List<String> hypotheses = new ArrayList<>();
    for (Translation translation : translations) {
      ScoreVector scores = translation.scores();
      long key = key(metric.tokens(source, translation), scores);
      if (!pool.contains(sentence, key)) {
        novelties.add(new Novelty(key, scores, translation.copies()));
        hypotheses.add(metric.hypothesis(source, translation));
      }
    }
    hypotheses.add(metric.hypothesis(source, translations.get(0)));
    return new Examined(novelties, hypotheses);
  }

  private PoolEntry candidate(Novelty novelty, double[] statistics) {
    double[] dense = novelty.scores().dense();
    Object2DoubleMap<String> sparse = novelty.scores().sparse();
    double copying = Model.COPY_SCORE * task.model().copyWeight() * novelty.copies();
    return new PoolEntry(
        novelty.key(),
        free.freeScores(dense, sparse),
        free.heldScore(dense, sparse) + copying,
        DoubleList.of(statistics));
  }

  /** Scores count at float precision, so that the order of their sums makes no new candidate. */
  private static long key(List<String> words, ScoreVector scores) {
    long key = words.size();
    for (String word : words) {
      key = mix(key, word.hashCode());
    }
    for (double score : scores.dense()) {
      key = mix(key, Float.floatToIntBits((float) score));
    }
    for (Object2DoubleMap.Entry<String> score : scores.sparse().object2DoubleEntrySet()) {
      long name = mix(1, score.getKey().hashCode());
      key += mix(name, Float.floatToIntBits((float) score.getDoubleValue()));
    }
    return key;
  }

  private static long mix(long hash, int value) {
    return HashCommon.murmurHash3(hash + value);
  }
}
