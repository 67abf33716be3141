package org.phraselab.plugins.slurm.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phraselab.api.InputException;

/** Slurm's commands, called without a shell. None of them needs the accounting database. */
final class Slurm {
  private static final long TIMEOUT_SECONDS = 150;
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d{1,18})(;.*)?$");
  private static final Pattern EXIT_CODE = Pattern.compile("\\sExitCode=(\\d{1,9}):(\\d{1,9})");

  /**
   * Variables by which a user's shell would filter our queries or change what a command does, and
   * those of an allocation around us, which a job would take for its own.
   */
  private static final Pattern DISTURBING =
      Pattern.compile("(SQUEUE|SCANCEL)_.*|SBATCH_(WAIT|ARRAY_INX|ERROR)|SLURM_MEM_PER_.*");

  /** Refuses variables that would send jobs where squeue does not look. */
  static void checkClusters(Map<String, String> environment) {
    String ofAll = environment.getOrDefault("SLURM_CLUSTERS", "");
    String ofSbatch = environment.getOrDefault("SBATCH_CLUSTERS", ofAll);
    if (!ofSbatch.isEmpty() && !ofSbatch.equals(ofAll)) {
      throw new InputException(
          ("With SBATCH_CLUSTERS=" + ofSbatch + " Phraselab could not follow its jobs. Unset it,")
              + " and name one cluster in SLURM_CLUSTERS, which all of Slurm's commands obey.");
    }
    if (ofAll.contains(",") || ofAll.equalsIgnoreCase("all")) {
      throw new InputException(
          ("With SLURM_CLUSTERS=" + ofAll + " Phraselab could not follow its jobs, since each")
              + " might go to another cluster. Name one cluster there.");
    }
  }

  /** One request, however many jobs there are. */
  Queue queue() throws IOException {
    String lines =
        call(
            List.of(
                "squeue",
                "--me",
                "--all",
                "--states=all",
                "--noheader",
                "--format=" + QueueEntry.FORMAT));
    return new Queue(lines.lines().map(QueueEntry::parse).flatMap(Optional::stream).toList());
  }

  /** Submits a script, and gives the job's id. */
  long submit(List<String> options, Path script) throws IOException {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add(script.toString());
    String answer = call(command);
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new SlurmException("sbatch", "it gave no job id: " + answer);
    }
    return Long.parseLong(id.group(1));
  }

  /** Cancels these jobs, unless they have ended. */
  void cancel(Collection<Long> ids) throws IOException {
    if (!ids.isEmpty()) {
      List<String> command = new ArrayList<>(List.of("scancel", "--quiet"));
      ids.forEach(id -> command.add(id.toString()));
      call(command);
    }
  }

  void allowRequeue(List<Long> ids) throws IOException {
    if (!ids.isEmpty()) {
      String list = ids.stream().map(String::valueOf).collect(Collectors.joining(","));
      call(List.of("scontrol", "update", "JobId=" + list, "Requeue=1"));
    }
  }

  /** How a job's command ended. The signal is 0 unless one ended it. */
  record Exit(int code, int signal) {
    boolean blamesInput() {
      return signal == 0 && code == 2;
    }

    @Override
    public String toString() {
      // The script's shell reports a signal to the command as 128 plus its number.
      int cause = signal == 0 && code > 128 && code < 160 ? code - 128 : signal;
      if (cause == 9) {
        return "signal 9, which is how the system ends a job that takes too much memory";
      }
      return cause == 0 ? "exit code " + code : "signal " + cause;
    }
  }

  /** How a job ended, if Slurm still tells. */
  Optional<Exit> exit(long id) throws IOException {
    try {
      Matcher exit = EXIT_CODE.matcher(call(List.of("scontrol", "show", "job", Long.toString(id))));
      if (!exit.find()) {
        return Optional.empty();
      }
      return Optional.of(
          new Exit(Integer.parseInt(exit.group(1)), Integer.parseInt(exit.group(2))));
    } catch (SlurmException e) {
      return Optional.empty();
    }
  }

  private static String call(List<String> command) throws IOException {
    Path output = Files.createTempFile("phraselab-slurm", ".txt");
    try {
      Process process = start(command, output);
      boolean ended = await(process);
      String said = new String(Files.readAllBytes(output), UTF_8);
      if (!ended || process.exitValue() != 0) {
        throw new SlurmException(command.get(0), ended ? said : "it timed out");
      }
      return said;
    } finally {
      Files.deleteIfExists(output);
    }
  }

  private static Process start(List<String> command, Path output) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().keySet().removeIf(name -> DISTURBING.matcher(name).matches());
    try {
      return builder.start();
    } catch (IOException e) {
      throw new InputException(
          ("Cannot run %s. Run this where Slurm's commands are on the PATH, such as a login node,"
                  + " or use --set executor.type=local.")
              .formatted(command.get(0)),
          e);
    }
  }

  private static boolean await(Process process) throws IOException {
    try {
      process.getOutputStream().close();
      return process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for Slurm");
    } finally {
      process.destroyForcibly();
    }
  }
}
