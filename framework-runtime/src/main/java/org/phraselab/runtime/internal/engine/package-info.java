/**
 * The bottom layer, which computes and caches graphs of steps and knows nothing of translation.
 *
 * <p>Start at {@link org.phraselab.runtime.internal.engine.graph.Recipe}, which says what a step
 * depends on. {@code config} merges layers of HOCON, {@code extensions} finds plugins and checks
 * their settings, {@code cache} keeps the results, and {@code execute} computes those that are
 * missing. {@code files}, {@code text} and {@code inputs} write, read and download files for all
 * layers.
 */
@NullMarked
package org.phraselab.runtime.internal.engine;

import org.jspecify.annotations.NullMarked;
