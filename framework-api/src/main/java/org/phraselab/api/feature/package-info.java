/**
 * Features: the scores whose weighted sum ranks translations.
 *
 * <p>Pick the first kind that sees enough. The less it sees, the less often it runs.
 *
 * <ul>
 *   <li>{@link org.phraselab.api.feature.PairFeature}: a phrase pair, once per table entry.
 *   <li>{@link org.phraselab.api.feature.OptionFeature}: a pair at its place in the source
 *       sentence, once per sentence.
 *   <li>{@link org.phraselab.api.feature.JumpFeature}: the order in which source words are taken.
 *   <li>{@link org.phraselab.api.feature.StatefulFeature}: anything about the phrases before.
 * </ul>
 *
 * <pre>{@code
 * public void score(PhrasePair pair, ScoreSink out) {
 *   out.add(Math.abs(pair.source().size() - pair.target().size()));
 * }
 * }</pre>
 *
 * <p>One class may be of several kinds. A {@link org.phraselab.api.feature.TrainedFeature} learns
 * first, and then loads as one of them. A feature never sees a weight.
 */
@NullMarked
package org.phraselab.api.feature;

import org.jspecify.annotations.NullMarked;
