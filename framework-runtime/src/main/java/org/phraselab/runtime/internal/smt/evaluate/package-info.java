/** The steps that score and count a translated test set ({@link TestSteps}). */
@BuildsOn({"smt.tune"})
@NullMarked
package org.phraselab.runtime.internal.smt.evaluate;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
