package org.phraselab.runtime.internal.formats.moses.ini;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phraselab.api.InputException;

/** What Moses can be told and Phraselab cannot honour, each with the way out. */
final class Refusals {
  static final String FACTORS =
      " makes this a factored model, and only single-factor models can be read."
          + " Use a model trained on factor 0 alone.";
  static final String SYNTAX =
      " belongs to a hierarchical or syntax model, and only phrase-based models can be read."
          + " Use a model trained without -hierarchical.";

  private static final List<String> READ =
      List.of(
          "feature",
          "weight",
          "weight-file",
          "mapping",
          "input-factors",
          "output-factors",
          "decoding-graph-backoff",
          "distortion-limit",
          "max-phrase-length",
          "search-algorithm",
          "cube-pruning-pop-limit",
          "stack",
          "beam-threshold",
          "minimum-bayes-risk",
          "mbr-size",
          "mbr-scale",
          "cube-pruning-diversity",
          "cube-pruning-lazy-scoring");
  // These steer logs, side files or memory, and no translation.
  private static final String HARMLESS =
      "v|verbose|threads|cpu-affinity.*|min(phr|lexr)-memory|(use-)?persistent-cache.*"
          + "|clean-lm-cache|no-cache|description|n-best-factor|labeled-n-best-list"
          + "|cube-pruning-deterministic-search|sort-word-alignment|server-.*|session-.*"
          // These serve options that are refused if they are on.
          + "|lmbr-.*|unknown-word-(pre|suf)fix|xml-brackets";

  /** What a section says when it only repeats Moses' default, unless that is 0 or false. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "xml-input", "pass-through",
          "factor-delimiter", "|",
          "max-trans-opt-per-coverage", "5000",
          "max-partial-trans-opt", "10000");

  // These only tune a search, or ask for output that a flag of ours gives.
  private static final String PASSED_OVER =
      "(segment-)?time-out|disable-discarding|stack-diversity|early-discarding-threshold|translation-option-threshold"
          + "|max-trans-opt-per-coverage|max-partial-trans-opt|start-translation-id|n-best-list(-file|-size)?|input-file"
          + "|(report|print|output|include)-.*|alignment-output-file|translation-details";
  private static final String OLD_FORMAT = "(ttable|lmodel|distortion|generation)-file";
  private static final String OF_SYNTAX = "non-terminals|max-chart-span|rule-limit|unknown-lhs";

  private Refusals() {}

  /** Refuses every section that would change the translations and is not read. */
  static void checkSections(IniSections ini) {
    for (IniSections.Section section : ini.all()) {
      String named = "[" + section.name() + "]";
      if (section.name().matches(OLD_FORMAT)) {
        throw section
            .heading()
            .error(
                (named + " belongs to the format of Moses 1.0 and before. Update the file with")
                    + " Moses' scripts/training/convert-moses-ini-to-v2.perl.");
      }
      if (section.name().matches(OF_SYNTAX)) {
        throw section.heading().error(named + SYNTAX);
      }
    }
    ini.all().forEach(section -> checkSection(section, ini));
  }

  private static void checkSection(IniSections.Section section, IniSections ini) {
    String name = section.name();
    if (name.matches("(in|out)put-factors")) {
      for (IniLine line : section.lines()) {
        if (!line.text().equals("0")) {
          throw line.error(
              "factor " + IniLine.quoted(line.text()) + " in [" + name + "]" + FACTORS);
        }
      }
    } else if (READ.contains(name) || name.matches(HARMLESS) || !isActive(section, ini)) {
      return;
    } else if (name.matches(PASSED_OVER)) {
      section.heading().notice("[" + name + "] has no effect here.");
    } else {
      throw section
          .heading()
          .error(
              ("Phraselab has nothing like the section " + IniLine.quoted("[" + name + "]"))
                  + ". Remove it to translate without it.");
    }
  }

  private static boolean isActive(IniSections.Section section, IniSections ini) {
    return ini.isOn(section.name())
        && section.lines().stream()
            .noneMatch(line -> line.text().equals(DEFAULTS.get(section.name())));
  }

  /** The error for a kind of feature that is not read. */
  static InputException feature(IniFeature feature) {
    String kind = feature.kind().toLowerCase(Locale.ROOT);
    String named = IniLine.quoted(feature.kind());
    if (kind.matches("probingpt|phrasedictionary(compact|binary|ondisk|probing)")) {
      return feature.error(
          (named + " is a binary phrase table, which only Moses can read. Name the text table")
              + " that it was made from, as PhraseDictionaryMemory.");
    }
    if (kind.equals("generation")) {
      return feature.error(named + FACTORS);
    }
    if (kind.matches(".*(rule|scope3|syntax|tree|hiero).*")) {
      return feature.error(named + SYNTAX);
    }
    return feature.error(
        ("Phraselab cannot read the feature " + named + ". To translate without it, remove this")
            + " line and its weights, and expect to tune again.");
  }
}
