package org.phraselab.runtime;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;

/** Scores a caller's translations with a metric that is named in HOCON. */
final class Scoring {
  private Scoring() {}

  static double score(
      Services services,
      String metric,
      List<String> sources,
      List<String> translations,
      List<List<String>> references)
      throws IOException {
    if (translations.isEmpty() || references.isEmpty()) {
      throw new InputException(
          "There is nothing to score. Give translations and their references.");
    }
    requireLength("the list of sources", sources, translations);
    references.forEach(list -> requireLength("a list of references", list, translations));
    List<List<String>> bySentence =
        IntStream.range(0, translations.size())
            .mapToObj(line -> references.stream().map(list -> list.get(line)).toList())
            .toList();
    Owner owner = Owner.enter();
    try (owner) {
      CheckedMetric checked =
          new CheckedMetric(
              Extensions.installed()
                  .configure(Metric.class, block(metric), "metric")
                  .create(services));
      return checked.score(
          checked.statistics(
              sources.stream().map(Sentence::of).toList(),
              translations,
              bySentence,
              services.workers()));
    }
  }

  private static void requireLength(String what, List<String> lines, List<String> translations) {
    if (lines.size() != translations.size()) {
      throw new InputException(
          "There are %s translations, but %s has %s lines. Give one line for each translation."
              .formatted(translations.size(), what, lines.size()));
    }
  }

  private static ConfigValue block(String metric) {
    try {
      return ConfigFactory.parseString("metric = " + metric).resolve().getValue("metric");
    } catch (ConfigException e) {
      throw new InputException(
          "'"
              + metric
              + "' is no metric. Give a type, as in chrf, or a block, as in { type = bleu, tokenize = none }.",
          e);
    }
  }
}
