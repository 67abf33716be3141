/**
 * The decoder's core: a {@link org.phraselab.runtime.internal.decoder.Model} with {@link
 * org.phraselab.runtime.internal.decoder.Weights} and a search strategy makes a {@link
 * org.phraselab.runtime.internal.decoder.Decoder}, which turns tokens into translations.
 */
@NullMarked
package org.phraselab.runtime.internal.decoder;

import org.jspecify.annotations.NullMarked;
