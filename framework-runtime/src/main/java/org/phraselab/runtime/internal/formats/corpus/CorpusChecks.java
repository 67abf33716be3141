package org.phraselab.runtime.internal.formats.corpus;

import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;

/** What every corpus must satisfy, however it was read. */
public final class CorpusChecks {
  private CorpusChecks() {}

  public static Corpus requireWords(Corpus corpus, String name) {
    if (corpus.wordCount() == 0) {
      throw empty(name);
    }
    return corpus;
  }

  public static InputException empty(String name) {
    return new InputException(
        name + " is empty: it holds no words. Name a text with one sentence on each line.");
  }

  public static void requireSameLength(
      String source, long sourceLines, String target, long targetLines) {
    if (sourceLines != targetLines) {
      throw new InputException(
          source
              + " has "
              + count(sourceLines, "line")
              + ", but "
              + target
              + " has "
              + targetLines
              + ". Each line of one must translate the same line of the other.");
    }
  }

  /** The notice for blank lines that only one of several parallel files ends with. */
  static String blankEnd(String name, long lines) {
    return name
        + " ends with "
        + count(lines, "blank line")
        + " more than the other side. "
        + (lines == 1 ? "It is" : "They are")
        + " ignored.";
  }

  /** A number with its noun, as in "1 line" and "2 lines". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
