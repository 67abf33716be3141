package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.base.Strings;
import com.google.common.io.Closer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.study.ScoredSet;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;

@Parameters(commandDescription = "Scores the translations on standard input against references.")
final class ScoreCommand extends ComputingCommand {

  @Parameter(
      names = "--reference",
      required = true,
      variableArity = true,
      splitter = Whole.class,
      description =
          "FILE: The references, a line for each translation, or WMT's SGML or XML. Several files may follow.")
  private List<String> referenceFiles = new ArrayList<>();

  @Parameter(
      names = "--json",
      description = "Prints one JSON object, with a score for each metric.")
  private boolean json;

  @ParametersDelegate private final TextOptions text = new TextOptions();

  @ParametersDelegate private final ScoringOptions scoring = new ScoringOptions();

  @Override
  int run(Context context) throws IOException {
    try (Closer closer = Closer.create()) {
      closer.register(Owner.enter());
      ScoredSet set = scoring.score(this, referenceFiles, text.reader(), context);
      Map<String, Metric> metrics = new LinkedHashMap<>();
      Map<String, Double> scores = new LinkedHashMap<>();
      for (TestOutput.Scored scored : set.metrics()) {
        metrics.put(scored.name(), scored.metric());
        scores.put(scored.name(), new CheckedMetric(scored.metric()).score(scored.statistics()));
      }
      context.println(
          json ? Json.compact(scores) : table(scores, metrics, set.text().references().size()));
    }
    return 0;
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
