package org.phraselab.plugins.symmetrizers.internal.supervised;

import java.util.Arrays;
import org.phraselab.api.align.Spelling;
import org.phraselab.api.corpus.Phrase;

/** One side of a sentence pair, with how each of its words is linked. */
final class Words {
  // A word's values are its traits, and then its expected links by each direction and by both.
  private static final int FORWARD = WordProfiles.TRAITS;
  private static final int REVERSE = FORWARD + 1;
  private static final int AGREED = FORWARD + 2;
  private static final int VALUES = FORWARD + 3;

  /** The number of features of a word: its values and its two neighbours'. */
  static final int FEATURES = 3 * VALUES;

  /** The number of features of a word's place in a link. */
  static final int LINK_FEATURES = 7;

  private static final float ANCHORED = 0.5f;
  private static final float SETTLED = 0.8f;

  private final int[] ids;
  private final Spelling[] spellings;
  private final StemLinks.Stems stems;
  // With a word of zeros before and after the sentence.
  private final float[] values;
  // Each word's greatest mean posterior, and the other side's word in that link.
  private final float[] best;
  private final int[] partner;
  // The partner of the nearest anchored word on either side.
  private final int[] before;
  private final int[] after;

  Words(Phrase phrase, WordProfiles profiles) {
    int size = phrase.size();
    ids = new int[size];
    spellings = new Spelling[size];
    stems = new StemLinks.Stems(phrase);
    values = new float[(size + 2) * VALUES];
    best = new float[size];
    partner = new int[size];
    before = new int[size];
    after = new int[size];
    for (int word = 0; word < size; word++) {
      ids[word] = profiles.id(phrase, word);
      spellings[word] = profiles.spelling(phrase, word);
      profiles.describe(phrase, word, values, start(word));
    }
  }

  void addLink(int word, int other, float forward, float reverse) {
    values[start(word) + FORWARD] += forward;
    values[start(word) + REVERSE] += reverse;
    values[start(word) + AGREED] += forward * reverse;
    if ((forward + reverse) / 2 > best[word]) {
      best[word] = (forward + reverse) / 2;
      partner[word] = other;
    }
  }

  /** Ends the adding of links. */
  void findAnchors(int otherSize) {
    for (int word = 0, last = -1; word < size(); word++) {
      before[word] = last;
      last = best[word] > ANCHORED ? partner[word] : last;
    }
    for (int word = size() - 1, last = otherSize; word >= 0; word--) {
      after[word] = last;
      last = best[word] > ANCHORED ? partner[word] : last;
    }
  }

  int size() {
    return ids.length;
  }

  int id(int word) {
    return ids[word];
  }

  Spelling spelling(int word) {
    return spellings[word];
  }

  StemLinks.Stems stems() {
    return stems;
  }

  float frequency(int word) {
    return values[start(word)];
  }

  /** Whether the aligner has left the word without a nearly certain link. */
  boolean isFree(int word) {
    return best[word] <= SETTLED;
  }

  /** How far the other word lies from where the word's neighbours are linked. */
  int detour(int word, int other) {
    return Math.min(Math.abs(other - before[word]), Math.abs(after[word] - other));
  }

  /** The word's {@link #FEATURES}. */
  float[] features(int word) {
    return Arrays.copyOfRange(values, start(word - 1), start(word + 2));
  }

  /** Fills in the {@link #LINK_FEATURES}. */
  void describeLink(int word, int other, float[] features, int start) {
    boolean inGap = before[word] < other && other < after[word];
    features[start] = best[word];
    features[start + 1] = partner[word] == other && best[word] > 0 ? 1 : 0;
    features[start + 2] = closeness(other - before[word]);
    features[start + 3] = closeness(before[word] - other);
    features[start + 4] = closeness(after[word] - other);
    features[start + 5] = closeness(other - after[word]);
    features[start + 6] = inGap ? closeness(after[word] - before[word] - 1) : 0;
  }

  private static float closeness(int distance) {
    return distance <= 0 ? 0 : 1f / (float) distance;
  }

  private static int start(int word) {
    return (word + 1) * VALUES;
  }
}
