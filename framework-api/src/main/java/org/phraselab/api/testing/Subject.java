package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Component;
import org.phraselab.api.Workers;

/** The extension under test: makes instances of it, and folders for them to train in. */
final class Subject {
  private final Check.Factory factory;
  private final Path scratch;
  private final Component first;

  Subject(Check.Factory factory, Path scratch) throws IOException {
    this.factory = factory;
    this.scratch = scratch;
    this.first = factory.create(Workers.of(1));
  }

  List<Check> checks() throws IOException {
    List<Check> checks = new ArrayList<>();
    checks.addAll(FeatureChecks.of(this));
    checks.addAll(TrainingChecks.of(this));
    checks.addAll(AlignmentChecks.of(this));
    checks.addAll(TableChecks.of(this));
    checks.addAll(TextChecks.of(this));
    checks.addAll(ChoiceChecks.of(this));
    checks.addAll(RescorerChecks.of(this));
    checks.addAll(ExecutorChecks.of(this));
    checks.addAll(StepChecks.of(this));
    return checks;
  }

  boolean is(Class<?> point) {
    return point.isInstance(first);
  }

  <T> Trial.Maker<T> as(Class<T> point) {
    return workers -> point.cast(factory.create(workers));
  }

  /** The checks of a {@link Trial} if the extension implements the point, and otherwise none. */
  <T> List<Check> trial(Class<T> point, String validity, List<Probe<T>> probes, int rounds) {
    return is(point) ? new Trial<>(validity, as(point), probes, rounds).checks() : List.of();
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(scratch), "check");
  }
}
