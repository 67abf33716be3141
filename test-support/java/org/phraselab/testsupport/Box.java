package org.phraselab.testsupport;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.table.SentencePair;

/** A source span and a target span, for phrase extraction done slowly and by the definition. */
public record Box(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
  /** The consistent boxes of a pair with at most so many words a side. */
  public static List<Box> consistent(SentencePair pair, int maxLength) {
    return all(pair.source().size(), pair.target().size()).stream()
        .filter(box -> box.length() <= maxLength && box.isConsistent(pair.links()))
        .toList();
  }

  /** All boxes within sentences of these lengths. */
  public static List<Box> all(int sourceLength, int targetLength) {
    List<Box> boxes = new ArrayList<>();
    for (int left = 0; left < sourceLength; left++) {
      for (int right = left + 1; right <= sourceLength; right++) {
        for (int top = 0; top < targetLength; top++) {
          for (int bottom = top + 1; bottom <= targetLength; bottom++) {
            boxes.add(new Box(left, right, top, bottom));
          }
        }
      }
    }
    return boxes;
  }

  /** The number of words on the longer side. */
  public int length() {
    return Math.max(sourceEnd - sourceStart, targetEnd - targetStart);
  }

  /** Whether a link lies in the box and none leaves it. */
  public boolean isConsistent(Links links) {
    for (int link = 0; link < links.size(); link++) {
      if (hasSource(links.source(link)) != hasTarget(links.target(link))) {
        return false;
      }
    }
    return inner(links).size() > 0;
  }

  /** The links in the box, counted from its corner. */
  public Links inner(Links links) {
    Links.Builder inner = new Links.Builder();
    for (int link = 0; link < links.size(); link++) {
      if (hasSource(links.source(link)) && hasTarget(links.target(link))) {
        inner.add(links.source(link) - sourceStart, links.target(link) - targetStart);
      }
    }
    return inner.build();
  }

  private boolean hasSource(int position) {
    return position >= sourceStart && position < sourceEnd;
  }

  private boolean hasTarget(int position) {
    return position >= targetStart && position < targetEnd;
  }
}
