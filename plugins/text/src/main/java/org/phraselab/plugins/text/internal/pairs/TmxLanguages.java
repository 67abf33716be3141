package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.phraselab.api.InputException;
import org.phraselab.api.text.CorpusReader;

/**
 * Settles which of a TMX file's languages are source and target. Codes match without their region,
 * unless source and target differ in nothing else.
 */
final class TmxLanguages {
  private final String file;
  private final boolean targetWasSet;
  private final Set<String> seen = new TreeSet<>();
  private String source;
  private String target;
  private boolean foundPair;

  TmxLanguages(TmxReader.Settings settings, String file) {
    this.file = file;
    this.source = settings.sourceLanguage().orElse("").toLowerCase(Locale.ROOT);
    this.target = settings.targetLanguage().orElse("").toLowerCase(Locale.ROOT);
    this.targetWasSet = !target.isEmpty();
  }

  void suggestSource(String code) {
    if (source.isEmpty() && !code.equals("*all*") && !language(code).equals(language(target))) {
      source = code;
    }
  }

  /** Hands over one unit's segments, by language code. A missing side is empty. */
  void pair(Map<String, String> unit, CorpusReader.Sink pairs) throws IOException {
    seen.addAll(unit.keySet());
    unit.keySet().forEach(this::suggestSource);
    for (String code : unit.keySet()) {
      boolean other = !language(code).equals(language(source));
      if (other && target.isEmpty()) {
        target = code;
      } else if (other && !targetWasSet && !language(code).equals(language(target))) {
        throw unclear("has more than two languages");
      }
    }
    String sourceText = segment(unit, source);
    String targetText = segment(unit, target);
    foundPair |= !sourceText.isEmpty() && !targetText.isEmpty();
    pairs.accept(sourceText, targetText);
  }

  void requireBothFound() {
    if (!foundPair && !seen.isEmpty()) {
      throw unclear("has no unit with both '" + source + "' and '" + target + "'");
    }
  }

  private String segment(Map<String, String> unit, String wanted) {
    if (unit.containsKey(wanted) || language(source).equals(language(target))) {
      return unit.getOrDefault(wanted, "");
    }
    return unit.entrySet().stream()
        .filter(entry -> language(entry.getKey()).equals(language(wanted)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  private InputException unclear(String problem) {
    return new InputException(
        file
            + " "
            + problem
            + " (found: "
            + String.join(", ", seen)
            + "). Set text.reader { type = tmx, source-language = ..., target-language = ... }.");
  }

  private static String language(String code) {
    int region = code.replace('_', '-').indexOf('-');
    return region < 0 ? code : code.substring(0, region);
  }
}
