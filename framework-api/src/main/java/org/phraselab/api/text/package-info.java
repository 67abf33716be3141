/**
 * From users' files to tokens, and from tokens back to text.
 *
 * <p>To read a file that a setting names, ask for {@link org.phraselab.api.text.TextFiles} in your
 * constructor:
 *
 * <pre>{@code
 * try (Lines lines = files.open(settings.glossary())) {
 *   for (String line = lines.next(); line != null; line = lines.next()) {
 *     if (line.isBlank()) {
 *       throw lines.error("expected a term");
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>The extension points are the keys of a config's {@code text} block. Text passes them in this
 * order: {@link org.phraselab.api.text.CorpusReader} (if one file holds both languages), {@link
 * org.phraselab.api.text.Tokenizer}, {@link org.phraselab.api.text.Caser}, {@link
 * org.phraselab.api.text.Splitter} (the source only), each {@link org.phraselab.api.text.Rewriter}
 * and {@link org.phraselab.api.text.PairFilter} (training pairs only). A translation goes back
 * through the rewriters, the caser and the tokenizer.
 *
 * <p>A tokenizer, caser or splitter that learns does so once for each language: {@code train}
 * writes into a folder, and {@code load} reads that folder, perhaps in another process. One that
 * learns nothing ignores the folder.
 */
@NullMarked
package org.phraselab.api.text;

import org.jspecify.annotations.NullMarked;
