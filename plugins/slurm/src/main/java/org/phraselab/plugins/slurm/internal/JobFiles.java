package org.phraselab.plugins.slurm.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phraselab.api.executor.Job;

/**
 * The names of a workspace's jobs, scripts and logs. The same step in the same workspace always has
 * the same job name, so Slurm's queue itself tells a later run what is submitted already.
 */
record JobFiles(Path folder) {
  /** The last line that a script writes to its log, if all went well. */
  static final String SUCCESS = "The job has succeeded.";

  private static final int NAME_DIGITS = 16;
  private static final int TAIL_BYTES = 2048;
  private static final int TAIL_LINES = 8;

  /** Letters, digits and hyphens only, whatever the step is called. */
  String jobName(Job job) {
    UUID digest = UUID.nameUUIDFromBytes((folder + "\n" + job.key()).getBytes(UTF_8));
    String digits = digest.toString().replace("-", "").substring(0, NAME_DIGITS);
    return job.verb().replaceAll("[^a-z]", "") + "-" + digits;
  }

  Path script(String jobName) {
    return folder.resolve(jobName + ".sh");
  }

  /** A log's path, up to the job's id. */
  String logPrefix(String jobName) {
    return folder.resolve(jobName + "-").toString();
  }

  /**
   * The log as a filename pattern of sbatch(1), which adds Slurm's own messages to it. No pattern
   * can hold both a backslash and the job's id, so there we do without those messages.
   */
  String logPattern(String jobName) {
    String prefix = logPrefix(jobName);
    return prefix.contains("\\") ? "/dev/null" : prefix.replace("%", "%%") + "%j.log";
  }

  Path lock() {
    return folder.resolve("submit.lock");
  }

  /** The id of the latest job of this name that wrote a log, unless it succeeded. */
  Optional<Long> lastFailure(String jobName) throws IOException {
    Pattern log = Pattern.compile(Pattern.quote(jobName) + "-(\\d{1,18})\\.log");
    Optional<Long> last;
    try (Stream<Path> files = Files.list(folder)) {
      last =
          files
              .map(file -> log.matcher(String.valueOf(file.getFileName())))
              .filter(Matcher::matches)
              .map(name -> Long.valueOf(name.group(1)))
              .max(Comparator.naturalOrder());
    }
    return last.filter(id -> tail(log(jobName, id)).filter(l -> !l.contains(SUCCESS)).isPresent());
  }

  /** Where a job's log is, and how it ends. */
  String describeLog(String jobName, long id) {
    Path log = log(jobName, id);
    return tail(log)
        .map(lines -> lines.stream().map("\n  | "::concat).collect(joining("", "Log: " + log, "")))
        .orElse(
            "It wrote no log (" + log + "): it never began, or its node cannot reach that folder.");
  }

  private Path log(String jobName, long id) {
    return Path.of(logPrefix(jobName) + id + ".log");
  }

  private static Optional<List<String>> tail(Path log) {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      long length = file.length();
      byte[] tail = new byte[(int) Math.min(TAIL_BYTES, length)];
      file.seek(length - tail.length);
      file.readFully(tail);
      List<String> lines = new String(tail, UTF_8).lines().toList();
      return Optional.of(lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
