package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.CorpusReader;

/** Makes pairs of a TMX file's units. The first units wait until they have shown the languages. */
final class TmxPairs {
  private static final int UNITS_TO_JUDGE = 5000;

  private final String file;
  private final LanguageChoice choice;
  private final CorpusReader.Sink pairs;
  private final Set<String> found = new LinkedHashSet<>();
  private final List<Map<String, String>> waiting = new ArrayList<>();
  private Optional<String> declared = Optional.empty();
  private LanguageChoice.@Nullable Sides sides;
  private boolean foundPair;

  TmxPairs(String file, LanguageChoice choice, CorpusReader.Sink pairs) {
    this.file = file;
    this.choice = choice;
    this.pairs = pairs;
  }

  /** Takes the header's {@code srclang}. */
  void declareSource(String code) {
    declared = Optional.of(code).filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("*all*"));
  }

  /** Takes one unit's segments by language. A missing side is empty. */
  void add(Map<String, String> unit) throws IOException {
    boolean isNew = found.addAll(unit.keySet());
    waiting.add(unit);
    if (sides != null ? isNew : waiting.size() == UNITS_TO_JUDGE) {
      sides = settle();
    }
    if (sides != null) {
      flush(sides);
    }
  }

  void finish() throws IOException {
    LanguageChoice.Sides last = settle();
    flush(last);
    if (foundPair) {
      choice.announce(file, last, declared.isPresent());
    } else if (!found.isEmpty()) {
      throw choice.lacking(file, found);
    }
  }

  private LanguageChoice.Sides settle() {
    LanguageChoice.Sides next = choice.settle(file, found, declared);
    if (sides != null
        && !(next.source().containsAll(sides.source())
            && next.target().containsAll(sides.target()))) {
      throw LanguageChoice.unclear(file, "changes its languages on the way", found);
    }
    return next;
  }

  private void flush(LanguageChoice.Sides chosen) throws IOException {
    for (Map<String, String> unit : waiting) {
      String source = segment(unit, chosen.source());
      String target = segment(unit, chosen.target());
      foundPair |= !source.isEmpty() && !target.isEmpty();
      pairs.accept(source, target);
    }
    waiting.clear();
  }

  private static String segment(Map<String, String> unit, List<String> languages) {
    for (String language : languages) {
      String text = unit.get(language);
      if (text != null) {
        return text;
      }
    }
    return "";
  }
}
