package org.phraselab.plugins.languagemodels.internal.feature;

import java.util.List;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.plugins.languagemodels.internal.feature.Operation.Kind;

/** A phrase pair's operations with all that is the same wherever the pair is used. */
final class PairOperations {
  final List<Operation> operations;
  final int[] tokens;

  /** Whether the first operation takes the first source word, and no move follows. */
  final boolean straight;

  final int cepts;
  final int ceptStarts;
  final int deletions;

  PairOperations(PhrasePair pair, Vocabulary vocabulary) {
    operations = Cepts.operations(pair.source(), pair.target(), pair.links());
    tokens = new int[operations.size()];
    boolean inOrder = operations.get(0).source() == 0;
    int nextWord = 0;
    int begun = 0;
    int starts = 0;
    int deleted = 0;
    for (int i = 0; i < tokens.length; i++) {
      Operation operation = operations.get(i);
      tokens[i] = token(operation, vocabulary);
      if (operation.source() != Operation.NO_WORD) {
        inOrder &= operation.source() == nextWord++;
      }
      begun += operation.beginsCept() ? 1 : 0;
      starts += operation.beginsCept() ? operation.source() : 0;
      deleted += operation.kind() == Kind.SOURCE_ONLY ? 1 : 0;
    }
    straight = inOrder;
    cepts = begun;
    ceptStarts = starts;
    deletions = deleted;
  }

  private static int token(Operation operation, Vocabulary vocabulary) {
    int token = vocabulary.id(operation.token());
    return token == Vocabulary.UNKNOWN && operation.kind() == Kind.GENERATE_IDENTICAL
        ? vocabulary.id(Operation.IDENTICAL_TOKEN)
        : token;
  }
}
