/**
 * The systems of a study: the baseline, its variants, sweeps and ablations. Start at {@link Study}.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.study.variants;

import org.jspecify.annotations.NullMarked;
