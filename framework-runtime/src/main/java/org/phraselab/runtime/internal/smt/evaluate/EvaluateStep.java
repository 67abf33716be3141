package org.phraselab.runtime.internal.smt.evaluate;

import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.metric.BatchMetric;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.decode.DecodeStep;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.plan.StoredLines;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Computes one metric's statistics for each translation of a test set. */
final class EvaluateStep {
  private static final Logger LOG = LoggerFactory.getLogger(EvaluateStep.class);
  private static final StoredLines STATISTICS = new StoredLines("statistics");
  private static final StoredLines LOWERCASED = new StoredLines("lowercased");

  private final SystemPlan system;
  private final String name;
  private final HeldOut test;
  private final PlannedBlock<Metric> metric;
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
    this.test = test;
    this.metric = system.plan(block);
    Recipe recipe = system.graph().step("evaluate", testName + " by " + name);
    if (metric.probe() instanceof BatchMetric) {
      test.addTo(recipe, Side.SOURCE);
    }
    step =
        test.addTo(recipe, Side.TARGET)
            .after(decoded.step())
            .reading(system.text().processor())
            .using(metric)
            .build(folders -> evaluate(decoded, folders.output()));
  }

  private void evaluate(DecodeStep decoded, Path output) throws IOException {
    TextProcessor text = system.text().processor().open();
    HeldOutText raw = test.read();
    IntFunction<List<String>> ofLine =
        line -> raw.references().stream().map(file -> text.reference(file.get(line))).toList();
    List<List<String>> references =
        IntStream.range(0, raw.source().size()).mapToObj(ofLine).toList();
    Metric fitted = forOutput(raw, LOG::warn);
    Mismatches.between(
            decoded.translations(),
            references.stream().flatMap(List::stream).toList(),
            List.of(fitted))
        .forEach(LOG::warn);
    CheckedMetric checked = new CheckedMetric(fitted);
    List<double[]> rows =
        checked.statistics(
            raw.sentences(),
            decoded.translations(),
            references,
            system.graph().services().workers());
    checked.score(rows); // A score that is no number fails this step, and not the record.
    STATISTICS.writeRows(output, rows);
    boolean lowercased =
        raw.references().stream()
            .flatMap(List::stream)
            .anyMatch(line -> !Tokens.split(text.reference(line)).equals(Tokens.split(line)));
    LOWERCASED.write(output, List.of(String.valueOf(lowercased)));
  }

  private Metric forOutput(HeldOutText raw, Consumer<String> notices) {
    Metric configured = metric.instance();
    return (system.text().isTokenized() ? configured.forTokenizedText() : configured)
        .forCorpus(raw.referenceLines(), notices);
  }

  Step step() {
    return step;
  }

  TestOutput.Scored result(HeldOutText raw) throws IOException {
    return new TestOutput.Scored(
        name,
        metric.block().settings().root().render(ConfigRenderOptions.concise()),
        forOutput(raw, notice -> {}),
        STATISTICS.readRows(system.graph().folder(step)),
        Boolean.parseBoolean(LOWERCASED.read(system.graph().folder(step)).get(0)));
  }
}
