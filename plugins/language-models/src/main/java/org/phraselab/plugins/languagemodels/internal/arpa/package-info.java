/** Reading the ARPA format: {@link ArpaReader} parses, and {@link GrowingTrie} collects. */
@NullMarked
package org.phraselab.plugins.languagemodels.internal.arpa;

import org.jspecify.annotations.NullMarked;
