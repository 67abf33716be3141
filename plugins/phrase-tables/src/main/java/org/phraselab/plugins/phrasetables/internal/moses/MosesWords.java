package org.phraselab.plugins.phrasetables.internal.moses;

import java.util.List;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Vocabulary;

/** Numbers the words of one side of Moses' tables. */
final class MosesWords {
  private static final Pattern LABEL = Pattern.compile("\\[[^\\[\\]]+]");
  private static final Pattern GAP = Pattern.compile(LABEL.pattern().repeat(2));

  private final boolean unescape;
  private final Vocabulary.Builder vocabulary = new Vocabulary.Builder();

  MosesWords(boolean unescape) {
    this.unescape = unescape;
  }

  /** The ids of a phrase's words. An error has no place in it: the caller adds file and line. */
  int[] ids(List<String> words) {
    if (words.size() > Links.MAX_POSITION) {
      throw new InputException(
          "a phrase has " + words.size() + " words, but the limit is " + Links.MAX_POSITION + ".");
    }
    int[] ids = new int[words.size()];
    for (int i = 0; i < ids.length; i++) {
      String word = words.get(i);
      if (word.indexOf('|') >= 0) {
        throw new InputException(
            "a word holds a bar, so the table has several factors. Only single-factor tables can be"
                + " read: keep the first factor, or write a bar that is text as &#124;.");
      }
      if (word.charAt(0) == '[' && isRule(word, words.get(ids.length - 1))) {
        throw new InputException(
            "this is a rule of a hierarchical or syntax model. Only phrase-based tables can be read:"
                + " train one without -hierarchical.");
      }
      ids[i] = vocabulary.add(unescape ? unescaped(word) : word);
    }
    return ids;
  }

  Vocabulary vocabulary() {
    return vocabulary.build();
  }

  private static boolean isRule(String word, String lastWord) {
    return GAP.matcher(word).matches() && LABEL.matcher(lastWord).matches();
  }

  private static String unescaped(String word) {
    return word.indexOf('&') < 0
        ? word
        : word.replace("&#124;", "|").replace("&#91;", "[").replace("&#93;", "]");
  }
}
