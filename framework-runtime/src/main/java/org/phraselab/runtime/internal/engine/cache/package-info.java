/**
 * The workspace and its cache of steps, keyed by content.
 *
 * <p>Describe work as a {@link org.phraselab.runtime.internal.engine.graph.Step}, then have the
 * {@link org.phraselab.runtime.internal.engine.cache.StepCache} compute it unless it is there:
 *
 * <pre>{@code
 * Step step = Step.builder("count", "words").after(prepared).with("order", "3").build(run -> ...);
 * workspace.cache().compute(step, () -> {});
 * Path result = workspace.cache().folder(step);
 * }</pre>
 */
@NullMarked
package org.phraselab.runtime.internal.engine.cache;

import org.jspecify.annotations.NullMarked;
