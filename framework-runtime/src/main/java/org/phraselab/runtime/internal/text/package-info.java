/**
 * The one reader of users' text, and the way from a config's corpus blocks to word ids.
 *
 * <p>{@link org.phraselab.runtime.internal.text.TextReader} opens any text. {@link
 * org.phraselab.runtime.internal.text.TokenizedText} reads text that is tokenized already. {@link
 * org.phraselab.runtime.internal.text.TextPreparation} takes raw training text through the plugins
 * of the {@code text} block, and {@link org.phraselab.runtime.internal.text.TextProcessor} applies
 * what they learned to single lines.
 */
@NullMarked
package org.phraselab.runtime.internal.text;

import org.jspecify.annotations.NullMarked;
