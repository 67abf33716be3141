package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.cache.Cleaning;
import org.phraselab.runtime.internal.engine.cache.Workspace;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.study.JobFile;

@Parameters(commandDescription = "Frees the cached steps that no recorded run needs.")
final class CleanCommand extends Command {
  @Parameter(names = "--dry-run", description = "Says what it would free, and removes nothing.")
  private boolean dryRun;

  @Override
  int run(Context context) throws IOException {
    try (Workspace workspace = new Workspace(workspace())) {
      Cleaning.Freed freed = Cleaning.clean(workspace, () -> needed(workspace), dryRun);
      context.println(
          "%s %s in %s that no recorded run needs. Kept %s in %s, and every record."
              .formatted(
                  dryRun ? "Would free" : "Freed",
                  size(freed.bytes()),
                  steps(freed.steps()),
                  size(freed.keptBytes()),
                  steps(freed.keptSteps())));
      return 0;
    }
  }

  /** A record that cannot be read stops the cleaning, since what it needs is unknown. */
  private static Set<String> needed(Workspace workspace) throws IOException {
    Set<String> keys = new HashSet<>(JobFile.awaitedKeys(workspace));
    for (Path folder : new RecordStore(workspace.root()).folders()) {
      try {
        StoredRun.open(folder).run().steps().forEach(step -> keys.add(step.key()));
      } catch (InputException e) {
        throw new InputException(e.getMessage() + " Or delete its folder. Nothing was cleaned.", e);
      }
    }
    return keys;
  }

  private static String steps(int count) {
    return count + (count == 1 ? " step" : " steps");
  }

  private static String size(long bytes) {
    List<String> units = List.of("kB", "MB", "GB", "TB");
    int unit = 0;
    double amount = bytes / 1000.0;
    for (; amount >= 1000 && unit < units.size() - 1; unit++) {
      amount /= 1000;
    }
    return String.format(Locale.ROOT, "%.1f %s", amount, units.get(unit));
  }
}
