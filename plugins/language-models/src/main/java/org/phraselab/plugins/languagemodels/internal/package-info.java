/** The built-in language models. */
@NullMarked
package org.phraselab.plugins.languagemodels.internal;

import org.jspecify.annotations.NullMarked;
