package org.phraselab.runtime.internal.lab.study;

import com.typesafe.config.Config;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.execute.CachedResults;
import org.phraselab.runtime.internal.engine.execute.Computation;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.lab.study.variants.Variant;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.pipeline.Pipeline;
import org.phraselab.runtime.internal.smt.pipeline.Planner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Computes recorded runs again from nothing, and compares. Runs share the steps they shared. */
public final class Reproduction {
  private static final Logger LOG = LoggerFactory.getLogger(Reproduction.class);

  private static final String OUTSIDE =
      " It runs an outside program, which is outside the promise of the same bytes.";

  private final Engine engine;
  private final Planner planner;
  private final CachedResults results;
  private final Snapshot snapshot;

  /**
   * What a rerun found.
   *
   * @param findings for the user, one a line
   */
  public record Verdict(boolean same, List<String> findings) {}

  /**
   * The first step that differs from the record.
   *
   * @param excused whether it runs an outside program, whose bytes may vary
   */
  private record Difference(String finding, boolean excused) {}

  /** Starts with an empty cache of its own. */
  Reproduction(Engine engine, Planner planner) throws IOException {
    this.engine = engine;
    this.planner = planner;
    this.results = new CachedResults(engine, engine.workspace().temporaryCache(), false);
    this.snapshot = Snapshot.forCache(engine, results, 1);
  }

  /** Reruns one record. A damaged one is never reproduced, but the rerun may show what was true. */
  public Verdict rerun(StoredRun record, boolean trustPlugins) throws IOException {
    Optional<String> damage =
        record.damage().map(what -> "The record " + record.folder() + " is damaged: " + what + ".");
    damage.ifPresent(finding -> LOG.warn("{}", finding));
    Verdict verdict = compute(record, trustPlugins);
    if (damage.isEmpty()) {
      return verdict;
    }
    List<String> findings = new ArrayList<>(List.of(damage.get()));
    findings.addAll(verdict.same() ? List.of() : verdict.findings());
    return new Verdict(false, findings);
  }

  private Verdict compute(StoredRun record, boolean trustPlugins) throws IOException {
    RecordedConfig recorded = new RecordedConfig(engine, record);
    Config config = recorded.withInputs(recorded.withPlugins(trustPlugins), file -> true);
    Run run = record.run();
    VariantPlan variant =
        new VariantPlan(
            planner,
            snapshot.trustedIf(recorded.commandCheck(trustPlugins)),
            new Variant(
                run.variant(),
                LayeredConfig.amend(config, List.of()),
                List.of(run.seed()),
                run.sweep()));
    List<Provenance.Code> changed = changedCode(run, variant);
    for (Provenance.Code code : changed) {
      if (!code.copies().isEmpty()) {
        return new Verdict(
            false,
            List.of(
                "The plugin '" + code.name() + "' in the record differs from the one that ran."));
      }
    }
    List<String> findings = new ArrayList<>();
    if (!changed.isEmpty()) {
      findings.add(codeNotice(run, changed));
      LOG.warn("{}", findings.get(0));
    }
    variant.checkInputs(new HashSet<>());
    Pipeline plan = variant.runs().get(0);
    Computation.runLocally(engine, results, plan.steps());
    Optional<Difference> step = firstDifferentStep(run, plan);
    Optional<String> result = firstDifferentResult(record, plan);
    step.map(Difference::finding).ifPresent(findings::add);
    result.ifPresent(findings::add);
    if (result.isPresent() && !changed.isEmpty()) {
      findings.addAll(corrections(record, config, plan));
    }
    // Other code may store a step in another form, and is judged by its results alone.
    boolean same =
        result.isEmpty() && (step.isEmpty() || !changed.isEmpty() || step.get().excused());
    if (same) {
      String steps = step.isEmpty() ? "All " + plan.steps().size() + " steps, the" : "The";
      findings.add(steps + " weights, translations and scores are the same, byte for byte.");
    }
    return new Verdict(same, findings);
  }

  private static List<String> corrections(StoredRun record, Config config, Pipeline plan)
      throws IOException {
    return Corrections.explain(
        record.run().provenance().versions().getOrDefault("phraselab", ""),
        config,
        record.tests().stream().flatMap(test -> record.translations(test).stream()).toList(),
        plan.tests().stream().flatMap(test -> test.translations().stream()).toList());
  }

  private static List<Provenance.Code> changedCode(Run run, VariantPlan variant) {
    Set<String> digests =
        Recorder.code(variant.plugins(), Map.of()).stream()
            .map(Provenance.Code::digest)
            .collect(Collectors.toSet());
    return run.provenance().code().stream()
        .filter(code -> !digests.contains(code.digest()))
        .toList();
  }

  private static String codeNotice(Run run, List<Provenance.Code> changed) {
    return "The code differs from the recorded one in %s (then Phraselab %s, now %s), so the run is judged by its outputs."
        .formatted(
            changed.stream().map(Provenance.Code::name).collect(Collectors.joining(", ")),
            run.provenance().versions().getOrDefault("phraselab", "?"),
            Installation.version());
  }

  private Optional<Difference> firstDifferentStep(Run run, Pipeline plan) throws IOException {
    Map<String, String> digests = new LinkedHashMap<>();
    run.steps().forEach(step -> digests.put(step.name(), step.digest()));
    for (Step step : plan.steps()) {
      String expected = digests.remove(step.name());
      if (expected == null) {
        return Optional.of(new Difference("The step '" + step + "' is not in the record.", false));
      }
      if (!expected.equals(results.seal(step).orElseThrow().digest())) {
        String finding = "The first step whose output differs is '" + step + "'.";
        return Optional.of(
            new Difference(finding + (step.isOutside() ? OUTSIDE : ""), step.isOutside()));
      }
    }
    return digests.keySet().stream()
        .findFirst()
        .map(name -> new Difference("The step '" + name + "' did not run.", false));
  }

  private static Optional<String> firstDifferentResult(StoredRun record, Pipeline plan)
      throws IOException {
    if (!record.run().weights().equals(plan.weights())) {
      return Optional.of("The weights from the step 'tune' differ.");
    }
    List<TestOutput> tests = plan.tests();
    if (!tests.stream()
        .map(TestOutput::name)
        .toList()
        .equals(record.tests().stream().map(TestResult::name).toList())) {
      return Optional.of("The record's test sets are not those of its config.");
    }
    return IntStream.range(0, tests.size())
        .mapToObj(test -> difference(record, record.tests().get(test), tests.get(test)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> difference(StoredRun record, TestResult then, TestOutput now) {
    int line = Arrays.mismatch(record.translations(then).toArray(), now.translations().toArray());
    if (line >= 0) {
      return Optional.of(
          "The translations from the step 'decode %s' differ, first in line %s."
              .formatted(now.name(), line + 1));
    }
    for (TestOutput.Scored scored : now.metrics()) {
      double score = scored.metric().score(Statistics.of(scored.statistics()).total());
      if (!then.score(scored.name()).map(TestResult.Score::value).equals(Optional.of(score))) {
        return Optional.of(
            "The score from the step 'evaluate %s by %s' differs."
                .formatted(now.name(), scored.name()));
      }
    }
    return Optional.empty();
  }
}
