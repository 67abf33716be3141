package org.phraselab.plugins.aligners.internal.lexicon;

import java.util.function.Consumer;
import org.phraselab.api.Workers;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * Lets the forms of a word learn from each other. With E and F the prefixes of e and f, and n(e)
 * the frequency of e: t'(f | e) = λ t(f | e) + (1 - λ) t(F | E) p(f | F), where λ = n(e) / (n(e) +
 * weight). The prefixes' counts are sums of the words' counts, so the E step costs no more.
 */
final class PrefixBackoff {
  private final Cooccurrences index;
  private final Prefixes sources;
  private final Prefixes targets;

  PrefixBackoff(Cooccurrences index, int letters, double weight) {
    this.index = index;
    sources = new Prefixes(index.corpus().source(), letters, weight);
    targets = new Prefixes(index.corpus().target(), letters, weight);
  }

  /**
   * Replaces every row of the lexicon.
   *
   * @param estimate sets the probabilities that a row's own counts give
   * @param drafts one for each worker
   */
  void storeMixed(Consumer<RowDraft> estimate, RowDraft[] drafts, Workers workers) {
    double[] targetScales = targetScales(drafts, workers);
    double[][] buffers = new double[workers.threads()][2 * targets.size()];
    Rows.forEach(
        sources.size(),
        workers,
        (prefix, worker) -> {
          RowDraft row = drafts[worker];
          double[] sums = buffers[worker];
          double total = 0;
          for (int word : sources.words(prefix)) {
            total += addRow(row.load(word), sums);
          }
          for (int word : sources.words(prefix)) {
            estimate.accept(row.load(word));
            mixRow(row, sums, inverse(total), targetScales);
            row.store();
          }
          for (int word : sources.words(prefix)) {
            clearRow(row.load(word), sums);
          }
        });
  }

  private double[] targetScales(RowDraft[] drafts, Workers workers) {
    Sums totals = new Sums(targets.size(), workers.threads());
    Rows.forEach(
        index.sourceWords(),
        workers,
        (word, worker) -> {
          Sums.Adder adder = totals.adder(worker);
          RowDraft row = drafts[worker].load(word);
          for (int slot = 0; slot < row.size(); slot++) {
            adder.add(targets.of(row.target(slot)), row.reverseCount(slot));
          }
        });
    double[] scales = new double[targets.size()];
    for (int prefix = 0; prefix < scales.length; prefix++) {
      scales[prefix] = inverse(totals.get(prefix));
    }
    return scales;
  }

  /** Adds the row's forward and reverse counts by target prefix; returns the forward total. */
  private double addRow(RowDraft row, double[] sums) {
    double total = 0;
    for (int slot = 0; slot < row.size(); slot++) {
      int prefix = targets.of(row.target(slot));
      sums[2 * prefix] += row.forwardCount(slot);
      sums[2 * prefix + 1] += row.reverseCount(slot);
      total += row.forwardCount(slot);
    }
    return total;
  }

  private void mixRow(RowDraft row, double[] sums, double scale, double[] targetScales) {
    float share = sources.share(row.word());
    float ownWeight = sources.ownWeight(row.word());
    for (int slot = 0; slot < row.size(); slot++) {
      int target = row.target(slot);
      int prefix = targets.of(target);
      double forward = sums[2 * prefix] * scale * targets.share(target);
      double reverse = sums[2 * prefix + 1] * targetScales[prefix] * share;
      row.set(
          slot,
          mix(row.forward(slot), forward, ownWeight),
          mix(row.reverse(slot), reverse, targets.ownWeight(target)));
    }
  }

  private void clearRow(RowDraft row, double[] sums) {
    for (int slot = 0; slot < row.size(); slot++) {
      int prefix = targets.of(row.target(slot));
      sums[2 * prefix] = 0;
      sums[2 * prefix + 1] = 0;
    }
  }

  private static float mix(float own, double byPrefix, float ownWeight) {
    return ownWeight * own + (1 - ownWeight) * (float) byPrefix;
  }

  private static double inverse(double total) {
    return total > 0 ? 1 / total : 0;
  }
}
