/**
 * How a back-off model is held: as an {@link NgramTrie} while it is built, and as an {@link
 * Automaton} in a mapped file afterwards.
 */
@NullMarked
package org.phraselab.plugins.languagemodels.internal.store;

import org.jspecify.annotations.NullMarked;
