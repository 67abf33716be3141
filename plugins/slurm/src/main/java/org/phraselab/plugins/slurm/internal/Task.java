package org.phraselab.plugins.slurm.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.phraselab.api.executor.Job;

/** A step, and what we know of the Slurm job that stands for it. */
final class Task {
  /** How far a step has come. */
  enum Phase {
    UNSUBMITTED,
    QUEUED,
    RUNNING,
    FINISHED,
    FAILED,
    SKIPPED
  }

  private final Job job;
  private final String jobName;
  private final List<Task> dependencies;
  private final List<Task> dependents = new ArrayList<>();
  private Phase phase = Phase.UNSUBMITTED;
  private long id;
  private int losses;
  private boolean orphaned;
  private OptionalLong completedAt = OptionalLong.empty();
  private OptionalLong blockedAt = OptionalLong.empty();
  private final Set<String> reasons = new HashSet<>();

  private Task(Job job, String jobName, List<Task> dependencies) {
    this.job = job;
    this.jobName = jobName;
    this.dependencies = dependencies;
  }

  static Task after(List<Task> dependencies, Job job, String jobName) {
    Task task = new Task(job, jobName, dependencies);
    dependencies.forEach(dependency -> dependency.dependents.add(task));
    return task;
  }

  Job job() {
    return job;
  }

  String jobName() {
    return jobName;
  }

  Phase phase() {
    return phase;
  }

  /** The id of its current or last job. */
  long id() {
    return id;
  }

  boolean isSubmitted() {
    return phase == Phase.QUEUED || phase == Phase.RUNNING;
  }

  boolean isOpen() {
    return phase == Phase.UNSUBMITTED || isSubmitted();
  }

  /** The dependencies that are not finished. */
  List<Task> awaited() {
    return dependencies.stream().filter(task -> task.phase != Phase.FINISHED).toList();
  }

  void enter(Phase next) {
    phase = next;
  }

  void follow(long jobId) {
    id = jobId;
  }

  /** Whether a job that it has in the queue waits for one that will not succeed. */
  boolean isOrphaned() {
    return orphaned;
  }

  /** Whatever jobs its dependents have now will never start, and must be replaced. */
  void orphanDependents() {
    dependents.forEach(dependent -> dependent.orphaned = true);
  }

  /** Forgets its job, so that it gets a new one. */
  void reset() {
    phase = Phase.UNSUBMITTED;
    orphaned = false;
    completedAt = OptionalLong.empty();
  }

  /** Notes why its job waits, and says whether that is news. */
  boolean waitsFor(String reason) {
    return reasons.add(reason);
  }

  /** For how long its job has been blocked at every look, this one included. */
  Duration blockedFor(boolean blocked) {
    long now = System.nanoTime();
    blockedAt = blocked ? OptionalLong.of(blockedAt.orElse(now)) : OptionalLong.empty();
    return Duration.ofNanos(now - blockedAt.orElse(now));
  }

  /** Counts a lost job, and says how many there have been. */
  int countLoss() {
    return ++losses;
  }

  /** The time since this was first asked about the current job. */
  Duration waitedForResult() {
    long now = System.nanoTime();
    completedAt = OptionalLong.of(completedAt.orElse(now));
    return Duration.ofNanos(now - completedAt.getAsLong());
  }
}
