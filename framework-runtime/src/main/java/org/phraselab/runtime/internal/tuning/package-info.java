/**
 * The loop around a tuner: translate the dev set, merge the n-best lists, ask for new weights.
 * {@link org.phraselab.runtime.internal.tuning.TuningLoop} is the way in.
 */
@NullMarked
package org.phraselab.runtime.internal.tuning;

import org.jspecify.annotations.NullMarked;
