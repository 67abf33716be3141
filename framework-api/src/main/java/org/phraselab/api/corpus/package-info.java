/**
 * Words, sentences and links, as they cross every extension point.
 *
 * <p>A {@link org.phraselab.api.corpus.Phrase} gives its words as text or as ids. Text is easiest:
 * {@code phrase.word(0)}. Ids are fastest, but belong to one {@link
 * org.phraselab.api.corpus.Vocabulary}, and a system may have several. A model that stores ids
 * therefore stores its vocabulary too, and reads phrases through a {@link
 * org.phraselab.api.corpus.WordMap}:
 *
 * <pre>{@code
 * WordMap words = new WordMap(myVocabulary);
 * int id = words.id(pair.target(), 0);
 * }</pre>
 */
@NullMarked
package org.phraselab.api.corpus;

import org.jspecify.annotations.NullMarked;
