package org.phraselab.plugins.text.internal.pairs;

import java.math.BigDecimal;
import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.text.PairFilter;

/** Leaves out pairs that would be slow to align, or that can hardly be translations. */
@Extension
@ExtensionType(name = "length", summary = "Leaves out long pairs and pairs of very unequal length.")
public final class LengthFilter implements PairFilter {
  /** The settings. */
  public record Settings(
      @Setting(byDefault = "100", min = 1, max = 1000, doc = "The most tokens on either side.")
          int maxLength,
      @Setting(
              byDefault = "9",
              min = 1,
              max = 1000,
              doc = "How many times as long as the other a side may be.")
          double maxRatio) {}

  private final Settings settings;

  /** Filters as the settings say. */
  public LengthFilter(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Optional<String> reject(Phrase source, Phrase target) {
    int longer = Math.max(source.size(), target.size());
    int shorter = Math.min(source.size(), target.size());
    if (longer > settings.maxLength()) {
      return Optional.of("a side of over " + settings.maxLength() + " tokens, the max-length");
    }
    if (longer > settings.maxRatio() * shorter) {
      String ratio = BigDecimal.valueOf(settings.maxRatio()).stripTrailingZeros().toPlainString();
      return Optional.of("one side over " + ratio + " times as long as the other, the max-ratio");
    }
    return Optional.empty();
  }
}
