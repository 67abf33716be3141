/**
 * Word translation probabilities: which words meet, their expected counts, and the stored table.
 */
@NullMarked
package org.phraselab.plugins.aligners.internal.lexicon;

import org.jspecify.annotations.NullMarked;
