package org.phraselab.plugins.aligners.internal.lexicon;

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

  void mixInto(Lexicon lexicon, LinkCounts counts, Workers workers) {
    double[] targetScales = targetScales(counts, workers);
    double[][] buffers = new double[workers.threads()][2 * targets.size()];
    Rows.forEach(
        sources.size(),
        workers,
        (prefix, worker) -> {
          double[] sums = buffers[worker];
          double total = 0;
          for (int word : sources.words(prefix)) {
            total += addRow(word, counts, sums);
          }
          for (int word : sources.words(prefix)) {
            mixRow(word, lexicon, sums, inverse(total), targetScales);
          }
          for (int word : sources.words(prefix)) {
            clearRow(word, sums);
          }
        });
  }

  private double[] targetScales(LinkCounts counts, Workers workers) {
    Sums totals = new Sums(targets.size(), workers.threads());
    Rows.forEach(
        index.sourceWords(),
        workers,
        (word, worker) -> {
          Sums.Adder adder = totals.adder(worker);
          int[] row = index.row(word);
          for (int slot = 0; slot < row.length; slot++) {
            adder.add(targets.of(row[slot]), counts.reverse(word, slot));
          }
        });
    double[] scales = new double[targets.size()];
    for (int prefix = 0; prefix < scales.length; prefix++) {
      scales[prefix] = inverse(totals.get(prefix));
    }
    return scales;
  }

  /** Adds the row's forward and reverse counts by target prefix; returns the forward total. */
  private double addRow(int word, LinkCounts counts, double[] sums) {
    int[] row = index.row(word);
    double total = 0;
    for (int slot = 0; slot < row.length; slot++) {
      int prefix = targets.of(row[slot]);
      sums[2 * prefix] += counts.forward(word, slot);
      sums[2 * prefix + 1] += counts.reverse(word, slot);
      total += counts.forward(word, slot);
    }
    return total;
  }

  private void mixRow(
      int word, Lexicon lexicon, double[] sums, double scale, double[] targetScales) {
    int[] row = index.row(word);
    for (int slot = 0; slot < row.length; slot++) {
      int target = row[slot];
      int prefix = targets.of(target);
      double forward = sums[2 * prefix] * scale * targets.share(target);
      double reverse = sums[2 * prefix + 1] * targetScales[prefix] * sources.share(word);
      lexicon.set(
          word,
          slot,
          mix(lexicon.forward(word, slot), forward, sources.ownWeight(word)),
          mix(lexicon.reverse(word, slot), reverse, targets.ownWeight(target)));
    }
  }

  private void clearRow(int word, double[] sums) {
    for (int target : index.row(word)) {
      sums[2 * targets.of(target)] = 0;
      sums[2 * targets.of(target) + 1] = 0;
    }
  }

  private static float mix(float own, double byPrefix, float ownWeight) {
    return ownWeight * own + (1 - ownWeight) * (float) byPrefix;
  }

  private static double inverse(double total) {
    return total > 0 ? 1 / total : 0;
  }
}
