/** The buffers in which a sentence pair passes from the lexicon to a position model and back. */
@NullMarked
package org.phraselab.plugins.aligners.internal.grid;

import org.jspecify.annotations.NullMarked;
