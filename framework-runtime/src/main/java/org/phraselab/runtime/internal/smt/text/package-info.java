/**
 * The way from raw text to word ids. {@link TextPreparation} takes training text through the
 * plugins of the {@code text} block, and {@link TextProcessor} applies what they learned to single
 * lines. {@link TokenizedText} reads text that is tokenized already.
 */
@NullMarked
package org.phraselab.runtime.internal.smt.text;

import org.jspecify.annotations.NullMarked;
