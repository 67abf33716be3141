package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.cache.StepCache;
import org.phraselab.runtime.internal.engine.cache.Workspace;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;

@Parameters(
    commandDescription = "Checks every byte of records, cached steps and models for damage.")
final class VerifyCommand extends Command {
  @Parameter(
      splitter = Whole.class,
      description =
          "[RUN...]: Runs, with their cached steps, or folders of exported models. Default: the whole workspace.")
  private List<String> names = new ArrayList<>();

  @Override
  int run(Context context) throws IOException {
    Set<Path> records = new LinkedHashSet<>();
    Set<Path> sealed = new LinkedHashSet<>();
    try (Workspace workspace = new Workspace(workspace())) {
      collect(workspace, records, sealed);
    }
    if (records.isEmpty() && sealed.isEmpty()) {
      throw new InputException(
          workspace() + " holds no record and no step. Name a model, or another --workspace.");
    }
    List<String> findings = new ArrayList<>();
    records.forEach(record -> damageOfRecord(record).ifPresent(findings::add));
    sealed.forEach(folder -> damageOfSealed(folder).ifPresent(findings::add));
    for (String finding : findings) {
      context.println(PlainText.oneLine(finding));
    }
    context.println(
        "Records read: %s. Steps and models read: %s. Damaged: %s."
            .formatted(records.size(), sealed.size(), findings.size()));
    return findings.isEmpty() ? 0 : 1;
  }

  private void collect(Workspace workspace, Set<Path> records, Set<Path> sealed)
      throws IOException {
    RecordStore store = new RecordStore(workspace.root());
    StepCache cache = workspace.cache();
    if (names.isEmpty()) {
      records.addAll(store.folders());
      cache.keys().stream().sorted().map(cache::folder).forEach(sealed::add);
    }
    for (String name : names) {
      if (Manifest.isIn(Path.of(name))) {
        sealed.add(Path.of(name));
        continue;
      }
      for (StoredRun record : store.resolveAsTheyAre(name)) {
        records.add(record.folder());
        record.run().steps().stream()
            .map(step -> cache.folder(step.key()))
            .filter(Files::exists)
            .forEach(sealed::add);
      }
    }
  }

  private static Optional<String> damageOfRecord(Path folder) {
    try {
      StoredRun.open(folder).verified();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  private static Optional<String> damageOfSealed(Path folder) {
    try {
      Manifest.verifyEveryByte(folder);
      return Optional.empty();
    } catch (IOException | InputException e) {
      return Optional.of(folder + " is damaged: " + e.getMessage() + ".");
    }
  }
}
