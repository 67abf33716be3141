/** A neural translation model that rescores n-best lists. Start at {@code EncoderDecoder}. */
@NullMarked
package org.phraselab.plugins.neural.internal;

import org.jspecify.annotations.NullMarked;
