package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;

/**
 * One phrase table of a model.
 *
 * @param limit the most options kept for a source phrase, or 0 for all
 * @param backoff whether it is asked only for phrases that the tables before it lack
 * @param columns cached scores by feature name; a feature without a column is run on demand
 */
public record ModelTable(
    String name, PhraseTable table, int limit, boolean backoff, Map<String, ScoreColumn> columns) {
  /** The words as a source phrase of this table, unless the table is sure to lack them. */
  Optional<Phrase> sourcePhrase(List<String> words) {
    Phrase source = Phrase.of(table.sourceVocabulary(), words);
    boolean known =
        IntStream.range(0, source.size()).allMatch(i -> source.id(i) != Vocabulary.UNKNOWN);
    return !words.isEmpty() && known && table.mayBegin(source)
        ? Optional.of(source)
        : Optional.empty();
  }
}
