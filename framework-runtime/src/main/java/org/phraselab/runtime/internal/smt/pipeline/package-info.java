/**
 * The graph that a config gives by default. Start at {@link Pipeline}; running it is left to the
 * layer above.
 */
@BuildsOn({"smt.evaluate"})
@NullMarked
package org.phraselab.runtime.internal.smt.pipeline;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
