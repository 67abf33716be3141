package org.phraselab.plugins.aligners.internal.lexicon;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * The lexicon's M step: t(f | e) = c(f, e) / c(e). Under a sparse prior α it is that of variational
 * Bayes (Riley and Gildea 2012), t(f | e) = exp ψ(c(f, e) + α) / exp ψ(Σ (c(f', e) + α)), which
 * takes about half a count from every pair and so keeps rare words from collecting links.
 */
public final class LexiconEstimator {
  /** Below this, exp ψ is far under the lexicon's floor. */
  private static final double VANISHING = 0.025;

  private final Lexicon lexicon;
  private final Cooccurrences index;
  private final double sparsity;
  private final Optional<Cognates> cognates;
  private final Optional<PrefixBackoff> backoff;
  private final Workers workers;

  /** An estimator that writes into the lexicon. */
  public LexiconEstimator(Lexicon lexicon, Priors priors, Workers workers) {
    this.lexicon = lexicon;
    this.workers = workers;
    index = lexicon.index();
    sparsity = priors.sparsity();
    cognates =
        priors.spellingWeight() > 0
            ? Optional.of(new Cognates(index, priors.spellingWeight(), workers))
            : Optional.empty();
    backoff =
        priors.prefixWeight() > 0
            ? Optional.of(new PrefixBackoff(index, priors.prefixLength(), priors.prefixWeight()))
            : Optional.empty();
  }

  /** Replaces the probabilities by those that the counts give, and clears the counts. */
  public void maximize(LinkCounts counts) {
    counts.gather(workers);
    cognates.ifPresent(similar -> similar.addTo(counts));
    RowDraft[] drafts = new RowDraft[workers.threads()];
    Arrays.setAll(drafts, worker -> new RowDraft(lexicon, counts));
    double[] targetScales = targetScales(drafts);
    Consumer<RowDraft> estimate = row -> estimate(row, targetScales);
    if (backoff.isPresent()) {
      backoff.get().storeMixed(estimate, drafts, workers);
    } else {
      Rows.forEach(
          index.sourceWords(),
          workers,
          (word, worker) -> {
            estimate.accept(drafts[worker].load(word));
            drafts[worker].store();
          });
    }
    for (Direction direction : Direction.values()) {
      estimateEmpty(counts.empty(direction), lexicon.empty(direction));
    }
    counts.clear(workers);
  }

  private double[] targetScales(RowDraft[] drafts) {
    Sums totals = new Sums(index.targetWords(), workers.threads());
    Rows.forEach(
        index.sourceWords(),
        workers,
        (word, worker) -> {
          Sums.Adder adder = totals.adder(worker);
          RowDraft row = drafts[worker].load(word);
          for (int slot = 0; slot < row.size(); slot++) {
            adder.add(row.target(slot), row.reverseCount(slot) + sparsity);
          }
        });
    double[] scales = new double[index.targetWords()];
    for (int word = 0; word < scales.length; word++) {
      scales[word] = scale(totals.get(word));
    }
    return scales;
  }

  private void estimate(RowDraft row, double[] targetScales) {
    double total = 0;
    for (int slot = 0; slot < row.size(); slot++) {
      total += row.forwardCount(slot) + sparsity;
    }
    double scale = scale(total);
    for (int slot = 0; slot < row.size(); slot++) {
      row.set(
          slot,
          (float) (weight(row.forwardCount(slot) + sparsity) * scale),
          (float) (weight(row.reverseCount(slot) + sparsity) * targetScales[row.target(slot)]));
    }
  }

  private static void estimateEmpty(Sums counts, float[] probabilities) {
    double total = counts.total(0, probabilities.length);
    for (int word = 0; word < probabilities.length; word++) {
      double probability = total > 0 ? counts.get(word) / total : 0;
      probabilities[word] = Math.max(Lexicon.FLOOR, (float) probability);
    }
  }

  private double scale(double total) {
    double weight = weight(total);
    return weight > 0 ? 1 / weight : 0;
  }

  private double weight(double count) {
    return sparsity == 0 ? count : expDigamma(count);
  }

  /** By ψ(x) = ψ(x + 1) - 1 / x, and exp ψ(y + 1/2) ≈ y + 1 / (24 y) for y of 2.5 or more. */
  static double expDigamma(double x) {
    if (x < VANISHING) {
      return 0;
    }
    double y = x + 2.5;
    return (y + 1 / (24 * y)) * StableMath.exp(-(1 / x + 1 / (x + 1) + 1 / (x + 2)));
  }
}
