package org.phraselab.plugins.extractors.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;

/**
 * The X-length method (Ruiz Costa-jussà and Fonollosa 2005): all consistent pairs up to a short
 * limit, and those up to a long limit that shorter pairs, in any order, cannot compose.
 */
@Extension
@ExtensionType(
    name = "x-length",
    summary = "All short pairs, and the longer ones that shorter pairs cannot compose.")
public final class XLengthExtractor implements Extractor {
  private final Settings settings;

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "3",
              min = 1,
              doc = "All pairs with at most this many words on each side are kept.")
          int shortLength,
      @Setting(byDefault = "5", min = 1, doc = "The most words on either side of any pair.")
          int maxLength) {}

  public XLengthExtractor(Settings settings) {
    if (settings.shortLength() > settings.maxLength()) {
      throw new InputException(
          ("short-length (" + settings.shortLength() + ") is above max-length (")
              + (settings.maxLength() + "). Lower the first or raise the second."));
    }
    this.settings = settings;
  }

  @Override
  public int maxLength() {
    return settings.maxLength();
  }

  @Override
  public void extract(SentencePair pair, SpanSink out) {
    pair.consistentSpans(
        maxLength(),
        (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
          int length = Math.max(sourceEnd - sourceStart, targetEnd - targetStart);
          if (length <= settings.shortLength() || !isComposed(pair, sourceStart, sourceEnd)) {
            out.add(sourceStart, sourceEnd, targetStart, targetEnd, count);
          }
        });
  }

  /**
   * Whether the source span falls into several pieces that each have a translation. The target side
   * needs no check: the pieces' translations cannot overlap, and can take in any unlinked words.
   */
  private boolean isComposed(SentencePair pair, int start, int end) {
    boolean[] tiled = new boolean[end - start + 1];
    tiled[0] = true;
    for (int to = start + 1; to <= end; to++) {
      for (int from = to == end ? start + 1 : start; from < to && !tiled[to - start]; from++) {
        tiled[to - start] = tiled[from - start] && pair.translationCount(from, to, maxLength()) > 0;
      }
    }
    return tiled[end - start];
  }
}
