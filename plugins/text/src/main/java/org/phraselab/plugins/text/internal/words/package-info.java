/** Casers and splitters, which both choose among the word forms of the training text. */
@NullMarked
package org.phraselab.plugins.text.internal.words;

import org.jspecify.annotations.NullMarked;
