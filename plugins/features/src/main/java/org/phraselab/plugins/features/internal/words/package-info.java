/** Discriminative features of word choice: sparse indicators, and the phrase classifier. */
@NullMarked
package org.phraselab.plugins.features.internal.words;

import org.jspecify.annotations.NullMarked;
