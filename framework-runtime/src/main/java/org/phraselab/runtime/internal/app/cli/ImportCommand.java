package org.phraselab.runtime.internal.app.cli;

import static java.util.Objects.requireNonNull;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.io.Closer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.Segments;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.RunsJson;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.lab.study.Importer;
import org.phraselab.runtime.internal.lab.study.ScoredSet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(
    commandDescription =
        "Records another system's translations, from standard input, to compare with.")
final class ImportCommand extends ComputingCommand {
  private static final Logger LOG = LoggerFactory.getLogger(ImportCommand.class);

  @Parameter(names = "--name", required = true, description = "NAME: What to call the system.")
  private String name = "";

  @Parameter(
      names = "--like",
      description = "RUN: Takes the experiment, the test set and the metrics from this run.")
  private @Nullable String like;

  @Parameter(
      names = "--test",
      description = "SET: The test set. Default: the run's only one, or 'test'.")
  private @Nullable String test;

  @Parameter(
      names = "--experiment",
      description =
          "NAME: Without a run, the experiment to add the system to. Its first system is the reference.")
  private @Nullable String experiment;

  @Parameter(
      names = "--reference",
      variableArity = true,
      splitter = Whole.class,
      description = "FILE: With --experiment, the references. Several files may follow.")
  private List<String> referenceFiles = new ArrayList<>();

  @Parameter(
      names = "--label",
      splitter = Whole.class,
      description =
          "NAME=FILE: With --experiment, a value for each line, by which the report groups them. May be repeated.")
  private List<String> labels = new ArrayList<>();

  @Parameter(names = "--json", description = "Prints JSON in place of the id, as run --json does.")
  private boolean json;

  @ParametersDelegate private final ScoringOptions scoring = new ScoringOptions();
  @ParametersDelegate private final TextOptions text = new TextOptions();
  @ParametersDelegate private final TrustOption trust = new TrustOption();

  @Override
  int run(Context context) throws IOException {
    check();
    try (Closer closer = Closer.create()) {
      Engine engine = context.get(Engine.class);
      closer.register(Owner.enter());
      Importer importer =
          new Importer(
              engine, context.get(RecordStore.class), extensions(context), trust.isGiven());
      StoredRun stored =
          like != null
              ? importLike(context.get(RecordStore.class).resolve(like).get(0), importer, context)
              : importer.into(
                  requireNonNull(experiment), name, test == null ? "test" : test, scored(context));
      LOG.info(
          "Recorded {}. 'phraselab compare' now shows it.",
          PlainText.oneLine(stored.run().systemName()));
      context.stdout().write(json ? RunsJson.of(List.of(stored)) : stored.id() + "\n");
    }
    return 0;
  }

  private void check() {
    if (like != null
        && (experiment != null
            || scoring.isGiven()
            || !referenceFiles.isEmpty()
            || !labels.isEmpty())) {
      throw new InputException(
          "--like takes the experiment, the test set and the metrics from the run. Leave out the flags that name them, or leave out --like.");
    }
    if (like == null && (experiment == null || !scoring.hasSource() || referenceFiles.isEmpty())) {
      throw new InputException(
          "Say what was translated: give --like RUN, or all of --experiment NAME, --source FILE and --reference FILE.");
    }
  }

  private StoredRun importLike(StoredRun run, Importer importer, Context context)
      throws IOException {
    settings();
    TestResult set = testOf(run);
    Segments translations;
    try (Lines lines = text.reader().open(context.stdin(), "standard input")) {
      translations = Segments.read(lines, Segments.Role.OUTPUT);
    }
    Segments fitted = translations.withoutBlankEnd(set.sentences());
    if (fitted.size() != set.sentences()) {
      throw new InputException(
          "The line counts differ: standard input has %s, but the test set '%s' of %s has %s. Give one translation for each of its lines."
              .formatted(translations.size(), set.name(), run.run().systemName(), set.sentences()));
    }
    if (fitted.size() < translations.size()) {
      LOG.warn(
          "Standard input ends with more blank lines than the test set has room for. They are left out.");
    }
    return importer.like(run, set, name, fitted.lines());
  }

  private TestResult testOf(StoredRun run) {
    List<String> names =
        run.tests().stream().filter(set -> set.references() > 0).map(TestResult::name).toList();
    if (names.isEmpty()) {
      throw new InputException(
          run.run().systemName()
              + " has no test set with references. Name another run, or give --experiment, --source and --reference.");
    }
    if (test == null && names.size() > 1 && !names.contains("test")) {
      throw new InputException(
          "%s has several test sets: %s. Choose one with --test."
              .formatted(run.run().systemName(), String.join(", ", names)));
    }
    String chosen = test == null ? (names.size() == 1 ? names.get(0) : "test") : test;
    if (!names.contains(chosen)) {
      throw new InputException(
          "%s has no test set '%s' with references. %s"
              .formatted(run.run().systemName(), chosen, Names.advice(chosen, names)));
    }
    return run.test(chosen).orElseThrow();
  }

  private ScoredSet scored(Context context) throws IOException {
    ScoredSet set = scoring.score(this, referenceFiles, text.reader(), context);
    for (Map.Entry<String, List<InputFile>> label :
        AnnotationOptions.named("--label", labels, "genre=test.genre").entrySet()) {
      try (Lines lines = text.reader().open(label.getValue().get(0))) {
        Segments values =
            Segments.read(lines, Segments.Role.SOURCE).withoutBlankEnd(set.sources().size());
        CorpusChecks.requireSameLength(
            values.name(), values.size(), "standard input", set.sources().size());
        set = set.withLabel(label.getKey(), values.lines().stream().map(String::strip).toList());
      }
    }
    return set;
  }
}
