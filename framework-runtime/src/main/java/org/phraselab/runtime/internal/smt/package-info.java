/**
 * The layer that translates. Each package holds some steps and the work behind them.
 *
 * <p>Start at {@link org.phraselab.runtime.internal.smt.pipeline.Pipeline}, the graph that a config
 * gives. The packages build on each other in the order of its steps: {@code plan}, {@code text},
 * {@code align}, {@code table}, {@code score}, {@code decode}, {@code tune} and {@code evaluate}.
 * Each declares that with {@link org.phraselab.runtime.internal.engine.graph.BuildsOn}, so that a
 * change to the decoder trains nothing again.
 */
@NullMarked
package org.phraselab.runtime.internal.smt;

import org.jspecify.annotations.NullMarked;
