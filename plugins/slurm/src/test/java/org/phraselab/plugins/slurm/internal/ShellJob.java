package org.phraselab.plugins.slurm.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.phraselab.api.executor.Job;

/**
 * A step that runs a line of shell and then makes its result, a file. It notes each start in the
 * file {@code KEY.starts}, and has the step's name in {@code $3}.
 */
record ShellJob(Path folder, String key, String line, List<Job> dependencies, List<String> failures)
    implements Job {
  /** A line that goes on until the test makes the file {@code go}. */
  static final String WAIT = "until [ -e go ]; do sleep 0.1; done";

  static ShellJob of(Path folder, String key, String line, Job... dependencies) {
    return new ShellJob(folder, key, line, List.of(dependencies), new CopyOnWriteArrayList<>());
  }

  @Override
  public String verb() {
    return "decode";
  }

  @Override
  public String name() {
    return "decode " + key + " 'a' \"b\" $(touch c) `touch d`\n#SBATCH --hold";
  }

  @Override
  public List<String> command(int threads) {
    String script = "set -e; cd \"$1\"; echo $SLURM_JOB_ID >>$2.starts; " + line + "; touch $2";
    return List.of("sh", "-c", script, "sh", folder.toString(), key, name());
  }

  @Override
  public boolean run() {
    throw new AssertionError("A step must run in its job");
  }

  @Override
  public boolean isDone() {
    return Files.exists(folder.resolve(key));
  }

  @Override
  public void fail(String cause) {
    failures.add(cause);
  }

  Path starts() {
    return folder.resolve(key + ".starts");
  }
}
