/** Tokenizers. */
@NullMarked
package org.phraselab.plugins.text.internal.tokens;

import org.jspecify.annotations.NullMarked;
