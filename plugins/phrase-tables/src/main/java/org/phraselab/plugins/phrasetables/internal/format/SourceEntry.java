package org.phraselab.plugins.phrasetables.internal.format;

import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.TableStatistics;

/** What all translations of a source phrase share. */
public record SourceEntry(
    Phrase phrase,
    double count,
    long diversity,
    Vocabulary targetVocabulary,
    TableStatistics statistics) {}
