package org.phraselab.runtime.internal.formats.moses.ini;

import java.util.List;
import java.util.Map;

/** The arguments of Moses' sparse features for deleted, inserted and linked words. */
final class IniWords {
  private static final List<String> VARIANTS =
      List.of("source-context", "target-context", "domain-trigger", "ignore-punctuation");

  private IniWords() {}

  /** Adds to the feature's block the files that list the words with scores of their own. */
  static void addLists(IniFeature feature, Map<String, Object> block) {
    if (!"linked".equals(block.get("count"))) {
      feature.allowOnly("path");
      boolean source = "deleted".equals(block.get("count"));
      addList(feature, "path", block, source ? "source-words" : "target-words");
      return;
    }
    IniFeature plain = feature.withoutUnused(VARIANTS);
    plain.allowOnly("simple", "source-path", "target-path");
    if (!plain.flag("simple", true)) {
      throw feature.error("only the simple word translations can be read. Remove this feature.");
    }
    if (plain.arguments().containsKey("source-path")) {
      plain.required("target-path");
      addList(feature, "source-path", block, "source-words");
      addList(feature, "target-path", block, "target-words");
    }
  }

  private static void addList(
      IniFeature feature, String argument, Map<String, Object> block, String key) {
    if (feature.arguments().containsKey(argument)) {
      block.put(key, IniPaths.find(feature.required(argument), feature.line()).toString());
    }
  }
}
