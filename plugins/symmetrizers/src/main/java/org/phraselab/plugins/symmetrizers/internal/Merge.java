package org.phraselab.plugins.symmetrizers.internal;

import java.util.BitSet;
import org.phraselab.api.corpus.Links;

/** A choice among the links of both directions. It starts as their intersection, and only grows. */
final class Merge {
  private final Links union;
  private final BitSet kept = new BitSet();
  private final BitSet linkedSources = new BitSet();
  private final BitSet linkedTargets = new BitSet();

  /** Decides about a link that is not kept yet. */
  @FunctionalInterface
  interface Rule {
    boolean admits(int source, int target);
  }

  Merge(Links forward, Links reverse) {
    union = union(forward, reverse);
    addOnce(forward, reverse::contains);
  }

  static Links union(Links forward, Links reverse) {
    Links.Builder union = new Links.Builder();
    for (int link = 0; link < forward.size(); link++) {
      union.add(forward.source(link), forward.target(link));
    }
    for (int link = 0; link < reverse.size(); link++) {
      union.add(reverse.source(link), reverse.target(link));
    }
    return union.build();
  }

  /** Passes over the union in sorted order, again and again, until the rule admits no more. */
  Merge addRepeatedly(Rule rule) {
    int before;
    do {
      before = kept.cardinality();
      for (int link = kept.nextClearBit(0);
          link < union.size();
          link = kept.nextClearBit(link + 1)) {
        if (rule.admits(union.source(link), union.target(link))) {
          keep(link);
        }
      }
    } while (kept.cardinality() > before);
    return this;
  }

  /** Passes once over the links of one direction. */
  Merge addOnce(Links direction, Rule rule) {
    for (int link = 0; link < direction.size(); link++) {
      if (rule.admits(direction.source(link), direction.target(link))) {
        keep(indexOf(direction.source(link), direction.target(link)));
      }
    }
    return this;
  }

  /** Grows from the kept links in all eight directions, to links that cover a new word. */
  Merge growDiagonally() {
    return addRepeatedly(
        (source, target) ->
            eitherIsUnlinked(source, target)
                && (touchesSide(source, target) || touchesCorner(source, target)));
  }

  boolean eitherIsUnlinked(int source, int target) {
    return !linkedSources.get(source) || !linkedTargets.get(target);
  }

  boolean bothAreUnlinked(int source, int target) {
    return !linkedSources.get(source) && !linkedTargets.get(target);
  }

  boolean touchesSide(int source, int target) {
    return touchesAlongSource(source, target) || touchesAlongTarget(source, target);
  }

  boolean touchesAlongSource(int source, int target) {
    return has(source - 1, target) || has(source + 1, target);
  }

  boolean touchesAlongTarget(int source, int target) {
    return has(source, target - 1) || has(source, target + 1);
  }

  boolean has(int source, int target) {
    int link = indexOf(source, target);
    return link >= 0 && kept.get(link);
  }

  Links links() {
    Links.Builder links = new Links.Builder();
    for (int link = kept.nextSetBit(0); link >= 0; link = kept.nextSetBit(link + 1)) {
      links.add(union.source(link), union.target(link));
    }
    return links.build();
  }

  private boolean touchesCorner(int source, int target) {
    return touchesAlongSource(source, target - 1) || touchesAlongSource(source, target + 1);
  }

  private void keep(int link) {
    kept.set(link);
    linkedSources.set(union.source(link));
    linkedTargets.set(union.target(link));
  }

  /** The link's place in the union, or -1. */
  private int indexOf(int source, int target) {
    int low = 0;
    int high = union.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order =
          union.source(middle) != source
              ? union.source(middle) - source
              : union.target(middle) - target;
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }
}
