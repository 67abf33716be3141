package org.phraselab.plugins.extractors.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;

/**
 * All pairs of spans with a link inside and no link that leaves them (Och et al. 1999; Koehn et al.
 * 2003). Unlinked words at the edges may be taken in or left out.
 */
@Extension
@ExtensionType(
    name = "consistent",
    summary = "All phrase pairs that are consistent with the links.")
public final class ConsistentExtractor implements Extractor {
  private final Settings settings;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "7", min = 1, doc = "The most words on either side of a pair.")
          int maxLength,
      @Setting(
              byDefault = "false",
              doc =
                  "Fractional counts: whether a source phrase with N possible translations in a"
                      + " sentence pair gives each the count 1/N.")
          boolean fractional) {}

  public ConsistentExtractor(Settings settings) {
    this.settings = settings;
  }

  @Override
  public int maxLength() {
    return settings.maxLength();
  }

  @Override
  public void extract(SentencePair pair, SpanSink out) {
    pair.consistentSpans(maxLength(), settings.fractional() ? sharing(pair, out) : out);
  }

  private SpanSink sharing(SentencePair pair, SpanSink out) {
    return (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
      int translations = pair.translationCount(sourceStart, sourceEnd, maxLength());
      out.add(sourceStart, sourceEnd, targetStart, targetEnd, count / translations);
    };
  }
}
