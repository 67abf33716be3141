package org.phraselab.plugins.features.internal.words;

import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

/** Counts the words on one side of a pair that have no link, each under its own name. */
final class UnlinkedWords implements PairFeature {
  private final boolean ofSource;
  private final FrequentWords words;
  private final String[] names;

  private UnlinkedWords(boolean ofSource, FrequentWords words, String sign) {
    this.ofSource = ofSource;
    this.words = words;
    names = words.labels().stream().map(label -> sign + label).toArray(String[]::new);
  }

  static UnlinkedWords deleted(FrequentWords sourceWords) {
    return new UnlinkedWords(true, sourceWords, "-");
  }

  static UnlinkedWords inserted(FrequentWords targetWords) {
    return new UnlinkedWords(false, targetWords, "+");
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    Links links = pair.links();
    // A table without links says nothing about which words are translated.
    if (links.size() == 0) {
      return;
    }
    Phrase phrase = ofSource ? pair.source() : pair.target();
    for (int position = 0; position < phrase.size(); position++) {
      if (!isLinked(links, position)) {
        out.add(names[words.rank(phrase, position)], 1);
      }
    }
  }

  private boolean isLinked(Links links, int position) {
    for (int link = 0; link < links.size(); link++) {
      if ((ofSource ? links.source(link) : links.target(link)) == position) {
        return true;
      }
    }
    return false;
  }
}
