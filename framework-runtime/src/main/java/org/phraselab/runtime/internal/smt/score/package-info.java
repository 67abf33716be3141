/**
 * Features before the search: their training, and the step score, which writes a column of scores
 * beside a phrase table ({@link FeatureSteps}).
 */
@BuildsOn({"smt.table"})
@NullMarked
package org.phraselab.runtime.internal.smt.score;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
