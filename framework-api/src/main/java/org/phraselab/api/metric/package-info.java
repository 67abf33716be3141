/**
 * Metrics: how close translations come to their references.
 *
 * <p>To write one, say which counts a sentence contributes, and how their sums over a corpus become
 * a score. Scoring, tuning and significance tests all work from those counts.
 *
 * <pre>{@code
 * public int statisticCount() {
 *   return 2;
 * }
 *
 * public Scorer forReferences(List<String> references) {
 *   return hypothesis -> new double[] {references.contains(hypothesis) ? 1 : 0, 1};
 * }
 *
 * public double score(double[] sums) {
 *   return sums[1] > 0 ? 100 * sums[0] / sums[1] : 0;
 * }
 * }</pre>
 */
@NullMarked
package org.phraselab.api.metric;

import org.jspecify.annotations.NullMarked;
