package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.runtime.internal.lab.study.Studies;

@Parameters(commandDescription = "Computes one step. A cluster's jobs call this; you need not.")
final class StepCommand extends ComputingCommand {
  @Parameter(names = "--job", description = "FILE: The job file that 'run' wrote.", required = true)
  private Path job = Path.of("");

  @Parameter(names = "--key", description = "KEY: The step's plan name.", required = true)
  private String key = "";

  @Override
  int run(Context context) throws IOException {
    refuseSetLines();
    context.get(Studies.class).computeJob(job, key);
    return 0;
  }
}
