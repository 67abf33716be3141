/**
 * Phrase tables: their blocks in a config, and the step that extracts, indexes or converts one
 * ({@link TableSteps}).
 */
@BuildsOn({"smt.align"})
@NullMarked
package org.phraselab.runtime.internal.smt.table;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
