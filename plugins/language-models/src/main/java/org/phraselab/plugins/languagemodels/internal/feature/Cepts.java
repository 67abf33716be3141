package org.phraselab.plugins.languagemodels.internal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.plugins.languagemodels.internal.feature.Operation.Kind;

/**
 * Cuts a phrase pair or sentence pair into cepts, the groups of words that links connect, and lists
 * the operations that produce them in target order. A source word without a link comes directly
 * after the one to its left.
 */
final class Cepts {
  private static final int UNLINKED = -1;

  private final Phrase source;
  private final Phrase target;
  // Each word's cept, named by its first source word.
  private final int[] sourceCepts;
  private final int[] targetCepts;
  private final List<Operation> operations = new ArrayList<>();

  private Cepts(Phrase source, Phrase target, Links links) {
    this.source = source;
    this.target = target;
    this.sourceCepts = new int[source.size()];
    this.targetCepts = new int[target.size()];
    Arrays.fill(sourceCepts, UNLINKED);
    Arrays.fill(targetCepts, UNLINKED);
    for (int link = 0; link < links.size(); link++) {
      connect(links.source(link), links.target(link));
    }
  }

  static List<Operation> operations(Phrase source, Phrase target, Links links) {
    return new Cepts(source, target, links).list();
  }

  private void connect(int sourceWord, int targetWord) {
    int one = sourceCepts[sourceWord] == UNLINKED ? sourceWord : sourceCepts[sourceWord];
    int other = targetCepts[targetWord] == UNLINKED ? one : targetCepts[targetWord];
    sourceCepts[sourceWord] = one;
    targetCepts[targetWord] = other;
    if (one != other) {
      rename(sourceCepts, Math.max(one, other), Math.min(one, other));
      rename(targetCepts, Math.max(one, other), Math.min(one, other));
    }
  }

  private static void rename(int[] cepts, int from, int to) {
    for (int word = 0; word < cepts.length; word++) {
      cepts[word] = cepts[word] == from ? to : cepts[word];
    }
  }

  private List<Operation> list() {
    boolean[] generated = new boolean[source.size()];
    addUnlinkedFrom(0);
    for (int word = 0; word < target.size(); word++) {
      int cept = targetCepts[word];
      if (cept == UNLINKED) {
        operations.add(new Operation(Kind.TARGET_ONLY, Operation.NO_WORD, "→" + target.word(word)));
      } else if (!generated[cept]) {
        generated[cept] = true;
        addCept(cept, word);
      }
    }
    return operations;
  }

  private void addCept(int cept, int firstTargetWord) {
    String from = join(source, sourceCepts, cept);
    String to = join(target, targetCepts, firstTargetWord);
    boolean identical = from.equals(to) && from.equals(source.word(cept));
    operations.add(
        new Operation(identical ? Kind.GENERATE_IDENTICAL : Kind.GENERATE, cept, from + "→" + to));
    addUnlinkedFrom(cept + 1);
    for (int word = cept + 1; word < source.size(); word++) {
      if (sourceCepts[word] == cept) {
        operations.add(new Operation(Kind.CONTINUE, word, "continue"));
        addUnlinkedFrom(word + 1);
      }
    }
  }

  private void addUnlinkedFrom(int first) {
    for (int word = first; word < source.size() && sourceCepts[word] == UNLINKED; word++) {
      operations.add(new Operation(Kind.SOURCE_ONLY, word, source.word(word) + "→"));
    }
  }

  private static String join(Phrase side, int[] cepts, int first) {
    String text = side.word(first);
    for (int word = first + 1; word < cepts.length; word++) {
      if (cepts[word] == cepts[first]) {
        text = text + "␣" + side.word(word);
      }
    }
    return text;
  }
}
