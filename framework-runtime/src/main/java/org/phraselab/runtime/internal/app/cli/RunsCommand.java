package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.runtime.internal.lab.compare.RunTables;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.RunsJson;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(commandDescription = "Lists the recorded runs, oldest first.")
final class RunsCommand extends Command {
  private static final Logger LOG = LoggerFactory.getLogger(RunsCommand.class);

  @Parameter(splitter = Whole.class, description = "[RUN...]: Lists only these runs. Default: all.")
  private List<String> names = new ArrayList<>();

  @Parameter(names = "--json", description = "Prints JSON, as run --json does.")
  private boolean json;

  @Override
  int run(Context context) throws IOException {
    RecordStore store = new RecordStore(workspace());
    List<StoredRun> runs = names.isEmpty() ? store.list() : store.resolve(names);
    if (json) {
      context.stdout().write(RunsJson.of(runs));
    } else if (runs.isEmpty()) {
      LOG.info("There are no runs in {}.", store.root());
    } else {
      context.stdout().write(RunTables.list(runs));
    }
    return 0;
  }
}
