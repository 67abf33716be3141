/** Subwords, batches, optimizers and checkpoints. Start at {@code Trainer}. */
@NullMarked
package org.phraselab.plugins.neural.internal.training;

import org.jspecify.annotations.NullMarked;
