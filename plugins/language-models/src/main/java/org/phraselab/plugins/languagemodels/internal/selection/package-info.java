/** The choice of training pairs by language models. */
@NullMarked
package org.phraselab.plugins.languagemodels.internal.selection;

import org.jspecify.annotations.NullMarked;
