/**
 * Rescorers: models that score whole translations, after the search has made an n-best list.
 *
 * <p>To write one, give each candidate of a batch its scores:
 *
 * <pre>{@code
 * public List<double[]> score(List<Candidate> batch) {
 *   return batch.stream()
 *       .map(c -> new double[] {Math.abs(c.tokens().size() - c.source().size())})
 *       .toList();
 * }
 * }</pre>
 *
 * <p>A config names it as {@code rescorers.NAME}. Its weights are tuned on the dev set.
 */
@Experimental
@NullMarked
package org.phraselab.api.rescoring;

import org.jspecify.annotations.NullMarked;
import org.phraselab.api.Experimental;
