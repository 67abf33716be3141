/**
 * From a variant's config to its steps: prepare, filter, align, symmetrize, extract, train, score,
 * tune, decode and evaluate.
 *
 * <p>A {@link org.phraselab.runtime.internal.smt.pipeline.VariantPlan} only describes the work and
 * reads its results; running it is left to the package {@code study}. A step's action may read only
 * what its recipe names, since that is all that its key covers.
 */
@NullMarked
package org.phraselab.runtime.internal.smt.pipeline;

import org.jspecify.annotations.NullMarked;
