package org.phraselab.runtime.internal.app.cli;

import static java.util.Objects.requireNonNull;

import com.beust.jcommander.Parameter;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.BatchMetric;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Point;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.ScoredText;
import org.phraselab.runtime.internal.formats.corpus.Segments;
import org.phraselab.runtime.internal.lab.study.ScoredSet;
import org.phraselab.runtime.internal.smt.evaluate.Mismatches;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The options of the commands that score standard input against the user's own references. */
final class ScoringOptions {
  private static final Logger LOG = LoggerFactory.getLogger(ScoringOptions.class);
  private static final List<String> DEFAULT_METRICS = List.of("bleu", "chrf", "ter");
  private static final String TOKENIZE = "tokenize";
  private static final String NAME = "name";

  @Parameter(
      names = "--metric",
      description = "TYPE: A metric. May be repeated. Default: bleu, chrf and ter.")
  private List<String> types = new ArrayList<>();

  @Parameter(
      names = "--tokenize",
      description =
          "NAME: How BLEU, WER and RIBES split lines: 13a, intl, zh, char or none. Default: zh or char for a script without spaces, else 13a for BLEU and none for the others.")
  private @Nullable String tokenize;

  @Parameter(
      names = "--references-per-line",
      description =
          "N: Each line of the reference files holds N references, with tabs between them.")
  private @Nullable Integer referencesPerLine;

  @Parameter(
      names = "--source",
      description = "FILE: The source text, a line for each translation.")
  private @Nullable Path source;

  /** Whether any of them was given. */
  boolean isGiven() {
    return !types.isEmpty() || tokenize != null || referencesPerLine != null || source != null;
  }

  boolean hasSource() {
    return source != null;
  }

  /** Reads standard input and scores it. The caller's {@link Owner} closes the metrics. */
  ScoredSet score(
      ComputingCommand command, List<String> referenceFiles, TextReader reader, Context context)
      throws IOException {
    Map<String, Configured<Metric>> blocks = metrics(command, context);
    Map<String, Metric> metrics = new LinkedHashMap<>();
    blocks.forEach((type, block) -> metrics.put(type, block.create(context.services())));
    ScoredText text;
    try (Lines output = reader.open(context.stdin(), "standard input")) {
      text =
          ScoredText.read(
              reader,
              output,
              referenceFiles.stream().map(Path::of).toList(),
              Optional.ofNullable(referencesPerLine));
    }
    List<String> references = text.referenceLines();
    metrics.replaceAll((type, metric) -> metric.forCorpus(references, LOG::warn));
    Mismatches.between(text.translations(), references, metrics.values()).forEach(LOG::warn);
    if (source == null && metrics.values().stream().anyMatch(BatchMetric.class::isInstance)) {
      LOG.warn("Without --source FILE, a metric that reads the source gets an empty one.");
    }
    List<Sentence> sources = sources(reader, text.translations().size());
    List<TestOutput.Scored> scored = new ArrayList<>();
    metrics.forEach(
        (type, metric) ->
            scored.add(
                new TestOutput.Scored(
                    type,
                    requireNonNull(blocks.get(type))
                        .settings()
                        .root()
                        .render(ConfigRenderOptions.concise()),
                    metric,
                    new CheckedMetric(metric)
                        .statistics(
                            sources,
                            text.translations(),
                            text.referencesBySentence(),
                            context.services().workers()),
                    false)));
    return new ScoredSet(sources, text, scored);
  }

  /** Each metric's settings are the {@code --set} lines that begin with its type. */
  private Map<String, Configured<Metric>> metrics(ComputingCommand command, Context context) {
    List<String> chosen = types.isEmpty() ? DEFAULT_METRICS : types;
    Config settings = command.settings(chosen.toArray(String[]::new));
    Extensions extensions = command.extensions(context);
    Map<String, Configured<Metric>> metrics = new LinkedHashMap<>();
    for (String type : chosen) {
      ConfigValue block =
          isKnown(extensions, type)
              ? ComputingCommand.block(settings, type, type)
              : ConfigValueFactory.fromAnyRef(type, "--metric");
      Configured<Metric> metric =
          extensions.configure(Metric.class, block, isKnown(extensions, type) ? type : "metric");
      if (tokenize != null && metric.settings().hasPath(TOKENIZE)) {
        block =
            ConfigValueFactory.fromMap(Map.of(TOKENIZE, tokenize), "--tokenize")
                .withFallback(block);
      }
      String name =
          metric.is(BatchMetric.class) && metric.settings().hasPath(NAME)
              ? metric.settings().getString(NAME)
              : type;
      if (metrics.put(name, extensions.configure(Metric.class, block, type)) != null
          && !name.equals(type)) {
        throw new InputException(
            "Two metrics are called '" + name + "'. Give " + type + " another name.");
      }
    }
    return metrics;
  }

  private static boolean isKnown(Extensions extensions, String type) {
    return extensions.of(Point.of(Metric.class)).stream()
        .anyMatch(each -> each.type().equals(type));
  }

  private List<Sentence> sources(TextReader reader, int sentences) throws IOException {
    if (source == null) {
      return Collections.nCopies(sentences, Sentence.of(""));
    }
    try (Lines lines = reader.open(source)) {
      Segments read = Segments.read(lines, Segments.Role.SOURCE).withoutBlankEnd(sentences);
      CorpusChecks.requireSameLength(read.name(), read.size(), "standard input", sentences);
      return IntStream.range(0, sentences)
          .mapToObj(line -> read.line(0, line).sentence(line))
          .toList();
    }
  }
}
