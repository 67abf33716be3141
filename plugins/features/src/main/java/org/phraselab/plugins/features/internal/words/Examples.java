package org.phraselab.plugins.features.internal.words;

import it.unimi.dsi.fastutil.longs.LongList;

/**
 * Occurrences of one source phrase.
 *
 * @param source the phrase's key
 * @param targets each occurrence's translation, by its key
 * @param cues each occurrence's cues in turn, equally many for all
 */
record Examples(long source, LongList targets, LongList cues) {
  int size() {
    return targets.size();
  }
}
