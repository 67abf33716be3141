package org.phraselab.plugins.extractors.internal;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.SentencePair;

/**
 * The state of EM for the {@link PhraseEmExtractor}. From expected counts c that sum to C,
 *
 * <pre>
 * p(s, t) = (c(s, t) + a q(s) q(t)) / (C + a)
 * </pre>
 *
 * <p>where q is the product of the words' unigram probabilities, and gives pairs that no other
 * sentence has a small chance. A source word outside all tiles has the probability q too.
 */
final class JointPhraseModel {
  private static final double BASE_MASS = 1;
  private static final int SENTENCES_PER_TASK = 128;

  private final AlignedCorpus corpus;
  private final int maxLength;
  private final boolean leaveOneOut;
  private final Workers workers;
  private final Unigrams sourceWords;
  private final Unigrams targetWords;
  private final int[][] pairOfTile;
  private final Posteriors posteriors;
  // In the units of the posteriors.
  private final long[] counts;
  private long total;

  JointPhraseModel(AlignedCorpus corpus, int maxLength, boolean leaveOneOut, Workers workers) {
    this.corpus = corpus;
    this.maxLength = maxLength;
    this.leaveOneOut = leaveOneOut;
    this.workers = workers;
    sourceWords = new Unigrams(corpus.source());
    targetWords = new Unigrams(corpus.target());
    pairOfTile = new int[corpus.size()][];
    posteriors = new Posteriors(corpus.size());
    counts = new long[numberPairs()];
  }

  Posteriors posteriors() {
    return posteriors;
  }

  /** One iteration. Returns the log likelihood of the corpus before it. */
  double iterate() {
    double[] logLikelihoods = new double[corpus.size()];
    workers.run(
        (corpus.size() + SENTENCES_PER_TASK - 1) / SENTENCES_PER_TASK,
        (task, worker) -> {
          int end = Math.min(corpus.size(), (task + 1) * SENTENCES_PER_TASK);
          for (int sentence = task * SENTENCES_PER_TASK; sentence < end; sentence++) {
            logLikelihoods[sentence] = expect(SentencePair.of(corpus, sentence));
          }
        });
    Arrays.fill(counts, 0);
    total = 0;
    double logLikelihood = 0;
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      logLikelihood += logLikelihoods[sentence];
      for (int tile = 0; tile < pairOfTile[sentence].length; tile++) {
        counts[pairOfTile[sentence][tile]] += posteriors.units(sentence, tile);
        total += posteriors.units(sentence, tile);
      }
    }
    return logLikelihood;
  }

  private double expect(SentencePair pair) {
    Tilings tilings = new Tilings(pair, maxLength);
    Int2LongOpenHashMap own = ownCounts(pair.number());
    double[] logWeights = new double[tilings.size()];
    for (int tile = 0; tile < logWeights.length; tile++) {
      double source =
          sourceWords.log(pair.source(), tilings.sourceStart(tile), tilings.sourceEnd(tile));
      double target =
          targetWords.log(pair.target(), tilings.targetStart(tile), tilings.targetEnd(tile));
      int id = pairOfTile[pair.number()][tile];
      // All source words are first taken to lie outside the tiles, and a tile undoes that for its
      // own.
      logWeights[tile] = logProbability(counts[id] - own.get(id), source + target) - source;
    }
    double[] shares = new double[logWeights.length];
    double logWeight = tilings.posteriors(logWeights, shares);
    posteriors.set(pair.number(), shares);
    return logWeight + sourceWords.log(pair.source(), 0, pair.source().size());
  }

  private double logProbability(long units, double logBase) {
    if (total == 0) {
      return -StableMath.log(counts.length);
    }
    double logCount =
        units == 0
            ? StableMath.log(BASE_MASS) + logBase
            : StableMath.log((double) units / Posteriors.ONE + BASE_MASS * StableMath.exp(logBase));
    return logCount - StableMath.log((double) total / Posteriors.ONE + BASE_MASS);
  }

  /** What to take off the count of each pair while this sentence pair is tiled. */
  private Int2LongOpenHashMap ownCounts(int sentence) {
    Int2LongOpenHashMap own = new Int2LongOpenHashMap();
    if (leaveOneOut && total > 0) {
      for (int tile = 0; tile < pairOfTile[sentence].length; tile++) {
        own.addTo(pairOfTile[sentence][tile], posteriors.units(sentence, tile));
      }
    }
    return own;
  }

  /** Numbers the distinct pairs, which it tells apart by 64-bit hashes, and returns how many. */
  private int numberPairs() {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      SentencePair pair = SentencePair.of(corpus, sentence);
      Tilings tilings = new Tilings(pair, maxLength);
      pairOfTile[sentence] = new int[tilings.size()];
      for (int tile = 0; tile < tilings.size(); tile++) {
        long source = hash(0, pair.source(), tilings.sourceStart(tile), tilings.sourceEnd(tile));
        long key = hash(source, pair.target(), tilings.targetStart(tile), tilings.targetEnd(tile));
        numbers.putIfAbsent(key, numbers.size());
        pairOfTile[sentence][tile] = numbers.get(key);
      }
    }
    return numbers.size();
  }

  private static long hash(long seed, Phrase sentence, int start, int end) {
    long hash = HashCommon.murmurHash3(seed - 1);
    for (int position = start; position < end; position++) {
      hash = HashCommon.murmurHash3(hash + sentence.id(position));
    }
    return hash;
  }
}
