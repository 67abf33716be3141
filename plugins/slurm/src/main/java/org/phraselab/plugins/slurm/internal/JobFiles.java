package org.phraselab.plugins.slurm.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.phraselab.api.executor.Job;

/**
 * The names of a workspace's jobs, scripts and logs. The same step in the same workspace always has
 * the same job name, so Slurm's queue itself tells a later run what is submitted already.
 */
record JobFiles(Path folder) {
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

  /** Where a job's log is, and how it ends. */
  String describeLog(String jobName, long id) {
    Path log = Path.of(logPrefix(jobName) + id + ".log");
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      long length = file.length();
      byte[] tail = new byte[(int) Math.min(TAIL_BYTES, length)];
      file.seek(length - tail.length);
      file.readFully(tail);
      List<String> lines = new String(tail, UTF_8).lines().toList();
      StringBuilder text = new StringBuilder("Log: " + log);
      lines.stream()
          .skip(Math.max(0, lines.size() - TAIL_LINES))
          .forEach(line -> text.append("\n  | ").append(line));
      return text.toString();
    } catch (IOException e) {
      return "It wrote no log (" + log + "): it never began, or its node cannot reach that folder.";
    }
  }
}
