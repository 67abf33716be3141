package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.RunsJson;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.lab.study.Studies;
import org.phraselab.runtime.internal.lab.study.StudyRun;
import org.phraselab.runtime.internal.lab.study.variants.Study;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(commandDescription = "Runs every variant and seed of an experiment, and compares them.")
final class RunCommand extends ComputingCommand {
  private static final Logger LOG = LoggerFactory.getLogger(RunCommand.class);
  private static final int SAMPLES = 3;

  @Parameter(description = "CONF: The experiment file.", required = true)
  private String file = "";

  @Parameter(names = "--dry-run", description = "Shows what is cached and what would run.")
  private boolean dryRun;

  @Parameter(names = "--json", description = "Prints JSON in place of the table.")
  private boolean json;

  @Parameter(names = "--detach", description = "Submits the steps to a cluster, and returns.")
  private boolean detach;

  @Override
  int run(Context context) throws IOException {
    Study study = Study.read(Path.of(file), setLines());
    Engine engine = context.get(Engine.class);
    StudyRun run =
        dryRun ? context.get(Studies.class).planDry(study) : context.get(Studies.class).plan(study);
    Extensions extensions = engine.extensions(study.variants().get(0).config());
    if (dryRun) {
      List<StudyRun.Forecast> runs = run.forecast();
      context.stdout().write(json ? Json.pretty(Map.of("runs", runs)) : ForecastText.of(runs));
      return run.exitCodeSoFar();
    }
    Optional<StudyRun.Result> result = detach ? run.detach() : Optional.of(run.run());
    if (result.isEmpty()) {
      LOG.info(
          "Submitted. The same command without --detach waits for the jobs and records the runs.");
      print(List.of(), extensions, context);
      return 0;
    }
    print(result.get().records(), extensions, context);
    reportFailures(result.get());
    return result.get().exitCode();
  }

  private void print(List<StoredRun> records, Extensions extensions, Context context)
      throws IOException {
    if (json) {
      context.stdout().write(RunsJson.of(records));
    } else if (records.stream().anyMatch(record -> !record.tests().isEmpty())) {
      if (records.stream()
          .flatMap(record -> record.tests().stream())
          .anyMatch(test -> !test.scores().isEmpty())) {
        context.stdout().write(Comparisons.summary(records, extensions, context.services()));
      }
      printSamples(records.get(0), context);
      printUnscored(records, context);
    } else {
      for (StoredRun record : records) {
        context.println(
            record.id()
                + "  "
                + record.run().systemName()
                + "  seed "
                + record.run().seed()
                + "  (no corpus.test to score)");
      }
    }
    context.stdout().flush();
  }

  private static void printSamples(StoredRun record, Context context) throws IOException {
    for (TestResult test :
        record.tests().stream().filter(set -> set.references() > 0).limit(1).toList()) {
      List<String> sources = record.sources(test);
      List<String> translations = record.translations(test);
      List<String> references = record.references(test).get(0);
      for (int line = 0; line < Math.min(SAMPLES, sources.size()); line++) {
        context.println("");
        context.println("source       " + PlainText.oneLine(sources.get(line)));
        context.println("translation  " + PlainText.oneLine(translations.get(line)));
        context.println("reference    " + PlainText.oneLine(references.get(line)));
      }
      context.println("");
      context.println(
          "All translations of " + record.run().systemName() + ": " + record.translationFile(test));
    }
  }

  /** The translations are the only result of a test set without a target. */
  private static void printUnscored(List<StoredRun> records, Context context) throws IOException {
    for (StoredRun record : records) {
      for (TestResult test : record.tests()) {
        if (test.references() == 0) {
          context.println(
              "Translations of '%s' by %s, seed %s (no target to score): %s"
                  .formatted(
                      test.name(),
                      record.run().systemName(),
                      record.run().seed(),
                      record.translationFile(test)));
        }
      }
    }
  }

  /** Each failure was told in full when it happened; a long study repeats which runs they were. */
  private static void reportFailures(StudyRun.Result result) {
    int total = result.records().size() + result.failed().size();
    if (total > 1 && !result.failed().isEmpty()) {
      String names =
          result.failed().stream()
              .map(StudyRun.Failed::variant)
              .distinct()
              .collect(Collectors.joining(", "));
      LOG.error(
          "{} of {} runs failed, for the reasons above: {}", result.failed().size(), total, names);
    }
  }
}
