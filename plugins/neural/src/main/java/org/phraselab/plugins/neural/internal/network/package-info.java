/** A Transformer, one class for each layer. Start at {@code Transformer}. */
@NullMarked
package org.phraselab.plugins.neural.internal.network;

import org.jspecify.annotations.NullMarked;
