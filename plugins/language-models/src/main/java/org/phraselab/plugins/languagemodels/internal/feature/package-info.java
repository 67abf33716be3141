/** Features that score with an n-gram model. They know models only through the public API. */
@NullMarked
package org.phraselab.plugins.languagemodels.internal.feature;

import org.jspecify.annotations.NullMarked;
