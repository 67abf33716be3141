package org.phraselab.api.corpus;

import org.phraselab.api.Experimental;

/** The characters of a text from {@code start} up to, but without, {@code end}. May be empty. */
@Experimental
public record Span(int start, int end) {
  /** Checks the order of the two positions. */
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("no span runs from " + start + " to " + end);
    }
  }

  /** Whether the two share a character. */
  public boolean overlaps(Span other) {
    return Math.max(start, other.start) < Math.min(end, other.end);
  }

  /** Whether the other lies within this one. */
  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** The shortest span that contains both. */
  public Span union(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }

  /** The characters themselves. */
  public String of(String text) {
    return text.substring(start, end);
  }
}
