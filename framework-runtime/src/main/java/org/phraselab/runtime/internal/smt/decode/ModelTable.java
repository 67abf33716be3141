package org.phraselab.runtime.internal.smt.decode;

import java.util.Map;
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
    String name, PhraseTable table, int limit, boolean backoff, Map<String, ScoreColumn> columns) {}
