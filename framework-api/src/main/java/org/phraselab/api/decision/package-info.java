/**
 * Decision rules: which of the search's best translations becomes the output.
 *
 * <p>To write one, say how many candidates you want, and pick one:
 *
 * <pre>{@code
 * public int candidates() {
 *   return 10;
 * }
 *
 * public int choose(List<Candidate> candidates) {
 *   return candidates.indexOf(Collections.min(candidates, comparingInt(c -> c.words().size())));
 * }
 * }</pre>
 */
@NullMarked
package org.phraselab.api.decision;

import org.jspecify.annotations.NullMarked;
