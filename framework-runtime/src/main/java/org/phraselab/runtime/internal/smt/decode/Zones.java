package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import org.phraselab.runtime.internal.smt.text.PairedMarks;

/**
 * Keeps paired marks around their words. A zone runs from one mark to its partner. It may move as a
 * whole, and its words may move within it, but it begins with one mark and ends with the other.
 */
record Zones(List<PairedMarks.Pair> pairs, int distortionLimit) {
  /** Whether the open span may be translated next. */
  boolean allow(int gap, long mask, int start, int end) {
    for (PairedMarks.Pair zone : pairs) {
      if (!Coverage.covers(gap, mask, zone.close()) && !allow(zone, gap, mask, start, end)) {
        return false;
      }
    }
    return true;
  }

  private boolean allow(PairedMarks.Pair zone, int gap, long mask, int start, int end) {
    boolean touches = start <= zone.close() && end > zone.open();
    if (!Coverage.covers(gap, mask, zone.open())) {
      // A word that is left behind must still be in reach at the zone's end.
      return !touches
          || (start <= zone.open() && (start == gap || zone.close() < gap + distortionLimit));
    }
    for (int word = Math.max(gap, zone.open()); end > zone.close() && word < start; word++) {
      if (!Coverage.covers(gap, mask, word)) {
        return false;
      }
    }
    return touches;
  }
}
