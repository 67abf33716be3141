/** Estimation: {@link NgramCounter} counts, and {@link Interpolation} smooths. */
@NullMarked
package org.phraselab.plugins.languagemodels.internal.estimation;

import org.jspecify.annotations.NullMarked;
