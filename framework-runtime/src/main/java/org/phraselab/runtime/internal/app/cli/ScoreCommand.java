package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.base.Strings;
import com.google.common.io.Closer;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.ScoredText;
import org.phraselab.runtime.internal.formats.corpus.Segments;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.smt.evaluate.Mismatches;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(commandDescription = "Scores the translations on standard input against references.")
final class ScoreCommand extends ComputingCommand {
  private static final Logger LOG = LoggerFactory.getLogger(ScoreCommand.class);
  private static final List<String> DEFAULT_METRICS = List.of("bleu", "chrf", "ter");
  private static final String TOKENIZE = "tokenize";

  @Parameter(
      names = "--reference",
      required = true,
      variableArity = true,
      splitter = Whole.class,
      description =
          "FILE: The references, a line for each translation, or WMT's SGML or XML. Several files may follow.")
  private List<String> referenceFiles = new ArrayList<>();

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

  @Parameter(names = "--source", description = "FILE: The source text, for metrics that read it.")
  private @Nullable Path source;

  @Parameter(names = "--json", description = "Print one JSON object, with a score for each metric.")
  private boolean json;

  @ParametersDelegate private final TextOptions text = new TextOptions();

  @Override
  int run(Context context) throws IOException {
    try (Closer closer = Closer.create()) {
      Map<String, Metric> metrics = metrics(context, closer);
      ScoredText scored = read(context);
      List<String> references = scored.referenceLines();
      metrics.replaceAll((type, metric) -> metric.forCorpus(references, LOG::warn));
      Mismatches.between(scored.translations(), references, metrics.values()).forEach(LOG::warn);
      List<Sentence> sources = sources(scored.translations().size());
      Map<String, Double> scores = new LinkedHashMap<>();
      metrics.forEach(
          (type, metric) -> {
            CheckedMetric checked = new CheckedMetric(metric);
            List<double[]> statistics =
                checked.statistics(
                    sources,
                    scored.translations(),
                    scored.referencesBySentence(),
                    context.services().workers());
            scores.put(type, checked.score(statistics));
          });
      context.println(
          json ? Json.compact(scores) : table(scores, metrics, scored.references().size()));
    }
    return 0;
  }

  /** Each metric's settings are the {@code --set} lines that begin with its type. */
  private Map<String, Metric> metrics(Context context, Closer closer) {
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
      Metric created = extensions.configure(Metric.class, block, type).create(context.services());
      if (created instanceof AutoCloseable open) {
        closer.register(() -> close(open));
      }
      metrics.put(metric.type(), created);
    }
    return metrics;
  }

  private static void close(AutoCloseable metric) throws IOException {
    try {
      metric.close();
    } catch (Exception e) {
      throw new IOException("A metric could not be closed: " + e, e);
    }
  }

  private ScoredText read(Context context) throws IOException {
    try (Lines output = text.reader().open(context.stdin(), "standard input")) {
      return ScoredText.read(
          text.reader(),
          output,
          referenceFiles.stream().map(Path::of).toList(),
          Optional.ofNullable(referencesPerLine));
    }
  }

  private List<Sentence> sources(int sentences) throws IOException {
    if (source == null) {
      return Collections.nCopies(sentences, Sentence.of(""));
    }
    try (Lines lines = text.reader().open(source)) {
      Segments read = Segments.read(lines, Segments.Role.SOURCE).withoutBlankEnd(sentences);
      CorpusChecks.requireSameLength(read.name(), read.size(), "standard input", sentences);
      return IntStream.range(0, sentences)
          .mapToObj(line -> read.line(0, line).sentence(line))
          .toList();
    }
  }

  private static String table(
      Map<String, Double> scores, Map<String, Metric> metrics, int references) {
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
                    metric.signature(references))));
    return String.join("\n", rows);
  }
}
