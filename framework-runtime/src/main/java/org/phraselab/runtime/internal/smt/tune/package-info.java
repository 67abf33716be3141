/**
 * The loop around a tuner: translate the dev set, merge the n-best lists, ask for new weights.
 * {@link org.phraselab.runtime.internal.smt.tune.TuningLoop} is the way in.
 */
@BuildsOn("smt.decode")
@NullMarked
package org.phraselab.runtime.internal.smt.tune;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
