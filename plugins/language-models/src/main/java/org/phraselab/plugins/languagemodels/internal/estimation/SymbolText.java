package org.phraselab.plugins.languagemodels.internal.estimation;

import java.io.IOException;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;
import org.phraselab.plugins.languagemodels.internal.store.Symbols;

/**
 * All sentences in a row, each between its two markers.
 *
 * @param vocabulary the words that occur, in order of first occurrence
 */
public record SymbolText(Column symbols, Vocabulary vocabulary) {
  /** Joins the texts. */
  public static SymbolText of(List<Corpus> texts, ColumnSpace space) throws IOException {
    long size = texts.stream().mapToLong(text -> text.wordCount() + 2L * text.size()).sum();
    Column.checkFits(size, "words and sentence boundaries");
    if (size == 0) {
      throw new InputException("The language model's text has no lines. Give it some text.");
    }
    Column symbols = space.column(size);
    long written = 0;
    Vocabulary.Builder words = new Vocabulary.Builder();
    for (Corpus text : texts) {
      int[] symbolOfId = new int[text.vocabulary().size()];
      for (int sentence = 0; sentence < text.size(); sentence++) {
        int[] marked = marked(text.ids(sentence), text.vocabulary(), symbolOfId, words);
        symbols.write(written, marked, marked.length);
        written += marked.length;
      }
    }
    return new SymbolText(symbols, words.build());
  }

  private static int[] marked(
      int[] ids, Vocabulary vocabulary, int[] symbolOfId, Vocabulary.Builder words) {
    int[] marked = new int[ids.length + 2];
    marked[0] = Symbols.BEGIN;
    for (int i = 0; i < ids.length; i++) {
      if (symbolOfId[ids[i]] < Symbols.MARKERS) {
        symbolOfId[ids[i]] = Symbols.ofToken(words.add(vocabulary.word(ids[i])));
      }
      marked[i + 1] = symbolOfId[ids[i]];
    }
    marked[ids.length + 1] = Symbols.END;
    return marked;
  }
}
