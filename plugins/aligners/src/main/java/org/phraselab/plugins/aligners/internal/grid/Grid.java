package org.phraselab.plugins.aligners.internal.grid;

/**
 * A sentence pair as one direction sees it: J explained words, each of which comes from one of I
 * given words or from the empty word. A lexicon fills in translation probabilities, and a position
 * model turns them into the links' posterior probabilities. One thread reuses a grid for pair after
 * pair, so its arrays may be longer than the pair needs.
 */
public final class Grid {
  private int[] givenWords = new int[0];
  private int[] explainedWords = new int[0];
  private float[] links = new float[0];
  private float[] empty = new float[0];

  /** Turns to the next pair. The values are undefined until they are filled in. */
  public void reset(int[] given, int[] explained) {
    givenWords = given;
    explainedWords = explained;
    if (links.length < given.length * explained.length) {
      links = new float[given.length * explained.length];
    }
    if (empty.length < explained.length) {
      empty = new float[explained.length];
    }
  }

  /** I, the number of given words. */
  public int given() {
    return givenWords.length;
  }

  /** J, the number of explained words. */
  public int explained() {
    return explainedWords.length;
  }

  /** The id of given word i. One that the model has not seen has the size of its vocabulary. */
  public int givenWord(int i) {
    return givenWords[i];
  }

  /** The id of explained word j, as in {@link #givenWord}. */
  public int explainedWord(int j) {
    return explainedWords[j];
  }

  /** The value of the link from explained word j to given word i, at {@code j * I + i}. */
  public float[] links() {
    return links;
  }

  /** The value of the link from explained word j to the empty word, at {@code j}. */
  public float[] empty() {
    return empty;
  }

  /** The given word with the greatest value for explained word j; the first, on a tie. */
  public int bestGiven(int j) {
    int row = j * given();
    int best = 0;
    float greatest = links[row];
    for (int i = 1; i < given(); i++) {
      if (links[row + i] > greatest) {
        greatest = links[row + i];
        best = i;
      }
    }
    return best;
  }

  /** For each explained word the given word with the greatest value, or -1 for the empty word. */
  public int[] bestLinks() {
    int[] best = new int[explained()];
    for (int j = 0; j < best.length; j++) {
      int i = bestGiven(j);
      best[j] = links[j * given() + i] >= empty[j] ? i : -1;
    }
    return best;
  }
}
