/**
 * The decoder's core: a {@link org.phraselab.runtime.internal.smt.decode.Model} with {@link
 * org.phraselab.runtime.internal.smt.decode.Weights} and a search strategy makes a {@link
 * org.phraselab.runtime.internal.smt.decode.Decoder}, which turns tokens into translations.
 */
@BuildsOn("smt.score")
@NullMarked
package org.phraselab.runtime.internal.smt.decode;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
