package org.phraselab.runtime.internal.smt.tune;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Document;
import org.phraselab.runtime.internal.smt.decode.Lookups;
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
  private final Lookups lookups;

  private final Multiset<List<String>> sources = HashMultiset.create();

  private record Novelty(long key, ScoreVector scores, int copies) {}

  DevTranslator(
      TuningTask task, DevMetric metric, FreeWeights free, CandidatePool pool, Workers workers) {
    this.task = task;
    this.metric = metric;
    this.free = free;
    this.pool = pool;
    this.workers = workers;
    lookups = Lookups.forManyPasses(task.model());
    task.dev().forEach(sentence -> sources.add(sentence.source().tokens()));
  }

  /** The number of dev sentences. */
  int size() {
    return task.dev().size();
  }

  /** One pass. Sparse scores are numbered in sentence order, whichever thread meets them first. */
  Iteration translate(double[] weights, int nBest, Progress.Meter meter) {
    Decoder decoder = new Decoder(task.model(), free.complete(weights), task.search(), lookups);
    int known = free.names().size();
    DevMetric.Pass pass = metric.new Pass();
    List<LongList> keys = new ArrayList<>();
    List<DoubleList> scores = new ArrayList<>();
    List<HeldOut.Range> documents =
        Document.ranges(
            task.dev().stream().map(TuningTask.DevSentence::source).toList(), task.model());
    workers.inOrder(
        documents.size(),
        (number, worker) -> examine(decoder, documents.get(number), nBest, pass),
        sentences -> {
          for (List<Novelty> novelties : sentences) {
            keys.add(LongList.of(novelties.stream().mapToLong(Novelty::key).toArray()));
            scores.add(rows(novelties));
          }
          meter.advance(sentences.size());
        });
    List<double[]> best = new ArrayList<>();
    List<FreshCandidates> fresh = new ArrayList<>();
    for (double[] statistics : pass.finish()) {
      int sentence = fresh.size();
      int last = statistics.length - metric.metric().statisticCount();
      fresh.add(
          new FreshCandidates(
              keys.get(sentence), scores.get(sentence), DoubleArrayList.wrap(statistics, last)));
      best.add(Arrays.copyOfRange(statistics, last, statistics.length));
    }
    List<String> names = free.names();
    return new Iteration(
        DoubleList.of(weights), metric.score(best), names.subList(known, names.size()), fresh);
  }

  private List<Translation> decode(Decoder decoder, Sentence source, int sentence, int nBest) {
    String place = "Dev sentence " + (sentence + 1) + ": ";
    try {

      Decoder.Request request = Decoder.Request.nBest(nBest);
      boolean repeated = sources.count(source.tokens()) > 1;
      return (repeated ? decoder.decode(source, request) : decoder.decodeOnce(source, request))
          .translations();
    } catch (FeatureFailure e) {
      throw new IllegalStateException(place + e.getMessage(), e);
    } catch (InputException e) {
      throw new InputException(place + e.getMessage(), e);
    }
  }

  private List<List<Novelty>> examine(
      Decoder decoder, HeldOut.Range range, int nBest, DevMetric.Pass pass) {
    Document document = new Document(range.end() - range.start() > 1);
    List<List<Novelty>> examined = new ArrayList<>();
    for (int sentence = range.start(); sentence < range.end(); sentence++) {
      Sentence source = document.next(task.dev().get(sentence).source());
      List<Translation> translations = decode(decoder, source, sentence, nBest);
      document.add(source, translations.get(0));
      examined.add(examine(sentence, source, translations, pass));
    }
    return examined;
  }

  /** Gives the metric the novelties, and then the best translation. */
  private List<Novelty> examine(
      int sentence, Sentence source, List<Translation> translations, DevMetric.Pass pass) {
    List<Novelty> novelties = new ArrayList<>();
    List<Translation> judged = new ArrayList<>();
    List<List<String>> judgedTokens = new ArrayList<>();
    for (Translation translation : translations) {
      ScoreVector scores = translation.scores();
      List<String> tokens = metric.tokens(source, translation);
      long key = key(tokens, scores);
      if (!pool.contains(sentence, key)) {
        novelties.add(new Novelty(key, scores, translation.copies()));
        judged.add(translation);
        judgedTokens.add(tokens);
      }
    }

    judged.add(translations.get(0));
    judgedTokens.add(metric.tokens(source, translations.get(0)));
    pass.add(sentence, source, judged, judgedTokens);
    return novelties;
  }

  private DoubleList rows(List<Novelty> novelties) {
    DoubleList rows = new DoubleArrayList(novelties.size() * (free.denseCount() + 2));
    for (Novelty novelty : novelties) {
      double copying = Model.COPY_SCORE * task.model().copyWeight() * novelty.copies();
      free.addRow(novelty.scores().dense(), novelty.scores().sparse(), copying, rows);
    }
    return rows;
  }

  /** Scores count at float precision, so that the order of their sums makes no new candidate. */
  private static long key(List<String> words, ScoreVector scores) {
    long key = words.size();
    for (String word : words) {
      key = mix(key, word.hashCode());
    }
    for (int score = 0; score < scores.denseCount(); score++) {
      key = mix(key, Float.floatToIntBits((float) scores.dense(score)));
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
