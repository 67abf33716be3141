package org.phraselab.runtime.internal.smt.pipeline;

import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;

/** Computes one metric's statistics for each translation of a test set. */
final class EvaluateStep {
  private static final StoredLines STATISTICS = new StoredLines("statistics");
  private static final StoredLines LOWERCASED = new StoredLines("lowercased");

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
            .build(folders -> evaluate(test, decoded, folders.output()));
  }

  private void evaluate(HeldOut test, DecodeStep decoded, Path output) throws IOException {

    TextProcessor text = system.text().processor();
    HeldOutText raw = test.read();
    IntFunction<List<String>> ofLine =
        line -> raw.references().stream().map(file -> text.reference(file.get(line))).toList();
    List<List<String>> references =
        IntStream.range(0, raw.source().size()).mapToObj(ofLine).toList();
    CheckedMetric checked = new CheckedMetric(forOutput());
    List<double[]> rows =
        checked.statistics(
            decoded.translations(), references, system.planner().services().workers());
    checked.score(rows); // A score that is no number fails this step, and not the record.
    STATISTICS.writeRows(output, rows);
    boolean lowercased =
        raw.references().stream()
            .flatMap(List::stream)
            .anyMatch(line -> !Tokens.split(text.reference(line)).equals(Tokens.split(line)));
    LOWERCASED.write(output, List.of(String.valueOf(lowercased)));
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
        STATISTICS.readRows(system.planner().folder(step)),
        Boolean.parseBoolean(LOWERCASED.read(system.planner().folder(step)).get(0)));
  }
}
