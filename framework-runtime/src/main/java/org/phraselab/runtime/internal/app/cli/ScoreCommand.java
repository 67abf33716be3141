package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.base.Strings;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;

@Parameters(commandDescription = "Scores the translations on standard input against references.")
final class ScoreCommand extends ComputingCommand {
  private static final List<String> DEFAULT_METRICS = List.of("bleu", "chrf", "ter");
  private static final String TOKENIZE = "tokenize";

  @Parameter(
      names = "--reference",
      required = true,
      variableArity = true,
      splitter = Whole.class,
      description = "FILE: The references, a line for each translation. Several files may follow.")
  private List<String> referenceFiles = new ArrayList<>();

  @Parameter(
      names = "--metric",
      description = "TYPE: A metric. May be repeated. Default: bleu, chrf and ter.")
  private List<String> types = new ArrayList<>();

  @Parameter(
      names = "--tokenize",
      description = "NAME: How BLEU splits lines: 13a, none or char. Default: 13a.")
  private @Nullable String tokenize;

  @Parameter(names = "--json", description = "Print one JSON object, with a score for each metric.")
  private boolean json;

  @ParametersDelegate private final TextOptions text = new TextOptions();

  @Override
  int run(Context context) throws IOException {
    Map<String, Metric> metrics = metrics(context);
    List<List<String>> files = new ArrayList<>();
    for (String file : referenceFiles) {
      files.add(text.reader().readAll(Path.of(file)));
    }
    List<String> hypotheses = readHypotheses(context);
    List<List<String>> references = bySentence(files, hypotheses.size());
    Map<String, Double> scores = new LinkedHashMap<>();
    metrics.forEach(
        (type, metric) -> {
          CheckedMetric checked = new CheckedMetric(metric);
          scores.put(
              type,
              checked.score(
                  checked.statistics(hypotheses, references, context.services().workers())));
        });
    context.println(json ? Json.compact(scores) : table(scores, metrics));
    return 0;
  }

  /** Each metric's settings are the {@code --set} lines that begin with its type. */
  private Map<String, Metric> metrics(Context context) {
    List<String> chosen = types.isEmpty() ? DEFAULT_METRICS : types;
    Config settings = settings(chosen.toArray(String[]::new));
    Extensions extensions = extensions(context);
    Map<String, Metric> metrics = new LinkedHashMap<>();
    for (String type : chosen) {
      Configured<Metric> metric =
          extensions.configure(
              Metric.class, ConfigValueFactory.fromAnyRef(type, "--metric"), "metric");
      ConfigValue block = block(settings, metric.type(), metric.type());
      if (tokenize != null && metric.settings().hasPath(TOKENIZE)) {
        block =
            ConfigValueFactory.fromMap(Map.of(TOKENIZE, tokenize), "--tokenize")
                .withFallback(block);
      }
      metrics.put(
          metric.type(),
          extensions.configure(Metric.class, block, type).create(context.services()));
    }
    return metrics;
  }

  private List<String> readHypotheses(Context context) throws IOException {
    List<String> hypotheses = new ArrayList<>();
    try (Lines lines = text.reader().open(context.stdin(), "standard input")) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        hypotheses.add(line);
      }
    }
    return hypotheses;
  }

  private List<List<String>> bySentence(List<List<String>> files, int sentences) {
    for (int file = 0; file < files.size(); file++) {
      String name = referenceFiles.get(file);
      int lines = files.get(file).size();
      if (lines == 0) {
        throw new InputException(name + " is empty. Give a reference for each translation.");
      }
      if (lines != sentences) {
        throw new InputException(
            ("The line counts differ: standard input has " + sentences + ", but " + name)
                + (" has " + lines + ". Give one translation for each line of the references."));
      }
    }
    return IntStream.range(0, sentences)
        .mapToObj(sentence -> files.stream().map(file -> file.get(sentence)).toList())
        .toList();
  }

  private String table(Map<String, Double> scores, Map<String, Metric> metrics) {
    int width = metrics.keySet().stream().mapToInt(String::length).max().orElseThrow();
    List<String> rows = new ArrayList<>();
    metrics.forEach(
        (type, metric) ->
            rows.add(
                String.format(
                    Locale.ROOT,
                    "%s %6.2f  %s",
                    Strings.padEnd(type, width, ' '),
                    scores.get(type),
                    metric.signature(referenceFiles.size()))));
    return String.join("\n", rows);
  }
}
