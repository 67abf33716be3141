package org.phraselab.plugins.slurm.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A job as squeue(1) shows it; states and reasons are that page's codes.
 *
 * @param dependencies the jobs that it still waits for
 */
record QueueEntry(long id, String state, String reason, List<Long> dependencies, String name) {
  static final String FORMAT = "%i|%T|%E|%r|%j";

  private static final Pattern LINE =
      Pattern.compile("(\\d{1,18})\\|(\\w+)\\|([^|]*)\\|([^|]*)\\|(.*)");
  private static final Pattern DEPENDENCY = Pattern.compile(":(\\d{1,18})");
  private static final Set<String> LOST = Set.of("NODE_FAIL", "BOOT_FAIL", "PREEMPTED");
  private static final Set<String> ENDED =
      Set.of("COMPLETED", "FAILED", "CANCELLED", "TIMEOUT", "DEADLINE", "OUT_OF_MEMORY");

  /** Limits on a single job, which no amount of waiting changes. */
  private static final Pattern HOPELESS =
      Pattern.compile(
          "(Assoc|QOS)Max\\w+Per(Job|Node)\\w*|QOSMin\\w+|Partition(TimeLimit|Config)|MaxMemPerLimit"
              + "|(Account|QOS)NotAllowed|BadConstraints|DependencyNeverSatisfied");

  private static final Pattern PER_USER = Pattern.compile("QOSMax\\w+PerUser\\w*");
  private static final Set<String> UNREMARKABLE =
      Set.of("None", "Dependency", "WaitingForScheduling", "Cleaning", "Prolog");

  /** Empty for a line of another form, such as that of a job array. */
  static Optional<QueueEntry> parse(String line) {
    Matcher fields = LINE.matcher(line);
    if (!fields.matches()) {
      return Optional.empty();
    }
    List<Long> dependencies =
        DEPENDENCY.matcher(fields.group(3)).results().map(id -> Long.valueOf(id.group(1))).toList();
    return Optional.of(
        new QueueEntry(
            Long.parseLong(fields.group(1)),
            fields.group(2),
            fields.group(4),
            dependencies,
            fields.group(5)));
  }

  /** A state that we do not know counts as not ended. */
  boolean hasEnded() {
    return ENDED.contains(state) || wasLost();
  }

  /** Whether it may yet do its work. A completing job may be one that was just cancelled. */
  boolean isLive() {
    return !hasEnded() && !state.equals("COMPLETING");
  }

  boolean isPending() {
    return state.equals("PENDING");
  }

  /** Whether it waits for something that will not happen. */
  boolean isHopeless() {
    return isPending() && HOPELESS.matcher(reason).matches();
  }

  /** Whether it waits for a limit on all of the user's running jobs together. */
  boolean waitsForOwnJobs() {
    return isPending() && PER_USER.matcher(reason).matches();
  }

  /** Whether it waits for a reason that the user cannot know from the steps alone. */
  boolean hasReason() {
    return isPending() && !UNREMARKABLE.contains(reason);
  }

  /** Whether it only waits for its turn. */
  boolean waitsInLine() {
    return Set.of("Priority", "Resources", "BeginTime").contains(reason);
  }

  boolean succeeded() {
    return state.equals("COMPLETED");
  }

  boolean failed() {
    return state.equals("FAILED");
  }

  /** Whether it ended through no fault of its own, so that another try makes sense. */
  boolean wasLost() {
    return LOST.contains(state);
  }

  /** What became of a job that ended or is hopeless, in words that follow "job N". */
  String fate() {
    return switch (state) {
      case "PENDING" -> "can never start (" + reason + ") and was cancelled" + remedy();
      case "COMPLETED" -> "completed, but its result is not in the workspace. Is that shared?";
      case "CANCELLED" -> "was cancelled (CANCELLED)";
      case "TIMEOUT" -> "ran out of time (TIMEOUT). Raise executor.time";
      case "DEADLINE" -> "missed its deadline (DEADLINE)";
      case "OUT_OF_MEMORY" -> "ran out of memory (OUT_OF_MEMORY). Raise executor.memory";
      case "NODE_FAIL", "BOOT_FAIL" -> "lost its node (" + state + ")";
      case "PREEMPTED" -> "was preempted (PREEMPTED)";
      default -> "failed (" + state + ")";
    };
  }

  private String remedy() {
    if (reason.matches(".*(Time|Wall|Minutes).*")) {
      return ". Change executor.time";
    }
    if (reason.contains("Mem")) {
      return ". Change executor.memory";
    }
    return reason.contains("Cpu") ? ". Change executor.cpus" : ". Check the executor block";
  }
}
