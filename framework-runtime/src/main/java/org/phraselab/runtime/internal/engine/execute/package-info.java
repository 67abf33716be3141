/**
 * Computes steps. A {@link org.phraselab.runtime.internal.engine.execute.Computation} finds which
 * steps of its goals a {@link org.phraselab.runtime.internal.engine.execute.Store} lacks, and hands
 * them to an executor. The executor {@code local} is here, since it needs no plugin.
 */
@NullMarked
package org.phraselab.runtime.internal.engine.execute;

import org.jspecify.annotations.NullMarked;
