package org.phraselab.runtime.internal.pipeline;

import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.extensions.Configured;
import org.phraselab.runtime.internal.records.TestOutput;
import org.phraselab.runtime.internal.steps.Step;
import org.phraselab.runtime.internal.text.HeldOutText;
import org.phraselab.runtime.internal.text.Side;
import org.phraselab.runtime.internal.text.TextProcessor;

/** Computes one metric's statistics for each translation of a test set. */
final class EvaluateStep {
  private static final StoredLines STATISTICS = new StoredLines("statistics");

  private final SystemPlan system;
  private final String name;
  private final Wired<Metric> metric;
  private final Step step;

  EvaluateStep(
      SystemPlan system,
      String testName,
      HeldOut test,
      DecodeStep decoded,
      String name,
      Configured<Metric> block) {
    this.system = system;
    this.name = name;
    this.metric = system.wire(block);
    Planner.Recipe recipe = system.planner().step("evaluate", testName + " by " + name);
    step =
        test.addTo(recipe, Side.TARGET)
            .after(decoded.step())
            .after(system.text().modelSteps())
            .using(metric)
            .build(folders -> STATISTICS.writeRows(folders.output(), statistics(test, decoded)));
  }

  private List<double[]> statistics(HeldOut test, DecodeStep decoded) throws IOException {
    Metric scoring = forOutput();
    TextProcessor text = system.text().processor();
    HeldOutText raw = test.read();
    List<String> translations = decoded.translations();
    IntFunction<double[]> sentence =
        line -> {
          List<String> references =
              raw.references().stream().map(file -> text.reference(file.get(line))).toList();
          double[] row = scoring.forReferences(references).statistics(translations.get(line));
          if (row.length != scoring.statisticCount()
              || !Arrays.stream(row).allMatch(Double::isFinite)) {
            throw new IllegalStateException(
                "The metric '%s' must give %s finite statistics, but gave %s."
                    .formatted(name, scoring.statisticCount(), Arrays.toString(row)));
          }
          return row;
        };
    return test.map(step.name(), raw.source(), 0, translations.size(), sentence);
  }

  private Metric forOutput() {
    Metric configured = metric.resources().isEmpty() ? metric.probe() : metric.create();
    return system.text().isTokenized() ? configured.forTokenizedText() : configured;
  }

  Step step() {
    return step;
  }

  TestOutput.Scored result() throws IOException {
    return new TestOutput.Scored(
        name,
        metric.block().settings().root().render(ConfigRenderOptions.concise()),
        forOutput(),
        STATISTICS.readRows(system.planner().folder(step)));
  }
}
