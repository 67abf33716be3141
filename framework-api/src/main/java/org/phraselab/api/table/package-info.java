/**
 * Phrase pairs: how they are found, kept and looked up.
 *
 * <p>To decide which spans of a sentence pair are phrase pairs, write an {@link
 * org.phraselab.api.table.Extractor}. This one keeps the consistent pairs of equal length:
 *
 * <pre>{@code
 * public void extract(SentencePair pair, SpanSink out) {
 *   pair.consistentSpans(maxLength(), (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
 *     if (sourceEnd - sourceStart == targetEnd - targetStart) {
 *       out.add(sourceStart, sourceEnd, targetStart, targetEnd, count);
 *     }
 *   });
 * }
 * }</pre>
 *
 * <p>To drop pairs once they are counted, write a {@link org.phraselab.api.table.Pruner}. To keep
 * them in another way, write a {@link org.phraselab.api.table.PhraseTableStore}, which opens a
 * {@link org.phraselab.api.table.PhraseTable} of {@link org.phraselab.api.table.PhrasePair}s. A
 * table holds counts, and features turn them into scores.
 */
@NullMarked
package org.phraselab.api.table;

import org.jspecify.annotations.NullMarked;
