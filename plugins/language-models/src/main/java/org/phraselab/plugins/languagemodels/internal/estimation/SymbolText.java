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
    Column symbols = space.column(0);
    Vocabulary.Builder words = new Vocabulary.Builder();
    for (Corpus text : texts) {
      int[] symbolOfId = new int[text.vocabulary().size()];
      for (int sentence = 0; sentence < text.size(); sentence++) {
        symbols.add(Symbols.BEGIN);
        for (int id : text.ids(sentence)) {
          if (symbolOfId[id] < Symbols.MARKERS) {
            symbolOfId[id] = Symbols.ofToken(words.add(text.vocabulary().word(id)));
          }
          symbols.add(symbolOfId[id]);
        }
        symbols.add(Symbols.END);
      }
    }
    return new SymbolText(symbols, words.build());
  }
}
