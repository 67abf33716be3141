/**
 * The one graph of steps. Describe work with a {@link
 * org.phraselab.runtime.internal.engine.graph.Recipe} from a {@link
 * org.phraselab.runtime.internal.engine.graph.Graph}:
 *
 * <pre>{@code
 * Step step = graph.step("count", "words").reading(corpus).with("order", 3).build(folders -> ...);
 * }</pre>
 *
 * <p>A step's key is a digest of the contents of its inputs, its settings and its code. A task may
 * therefore read only what its own recipe names; what the recipes of its inputs name does not
 * count.
 */
@NullMarked
package org.phraselab.runtime.internal.engine.graph;

import org.jspecify.annotations.NullMarked;
