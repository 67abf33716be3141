/**
 * The graphs of the commands align, extract and lm train. They start from tokenized text, and
 * otherwise use the steps of an experiment.
 */
@BuildsOn({"smt.score"})
@NullMarked
package org.phraselab.runtime.internal.smt.ready;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
