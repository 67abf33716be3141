package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.lab.compare.RunTables;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.RunsJson;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(commandDescription = "Shows what a record holds.")
final class ShowCommand extends Command {
  private static final Logger LOG = LoggerFactory.getLogger(ShowCommand.class);

  @Parameter(
      required = true,
      splitter = Whole.class,
      description = "RUN: An id, a prefix of one, experiment[/variant], or a record's path.")
  private List<String> names = new ArrayList<>();

  @Parameter(names = "--json", description = "Prints JSON, as run --json does.")
  private boolean json;

  @Override
  int run(Context context) throws IOException {
    if (names.size() > 1) {
      throw new InputException("show takes one run. To see several, use compare or runs.");
    }
    List<StoredRun> runs = new RecordStore(workspace()).resolve(names.get(0));
    if (json) {
      context.stdout().write(RunsJson.of(runs));
      return 0;
    }
    if (runs.size() > 1) {
      LOG.info("This is the first of {} runs; 'phraselab runs' lists their ids.", runs.size());
    }
    context.stdout().write(RunTables.describe(runs.get(0)));
    return 0;
  }
}
