package org.phraselab.plugins.slurm.internal;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.phraselab.api.InputException;
import org.phraselab.api.executor.Job;
import org.phraselab.plugins.slurm.internal.Task.Phase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * The steps of one run, kept in line with Slurm's queue. Each {@link #advance} looks at the queue
 * once and does what is missing, so one that an outage cut short can simply be repeated.
 */
final class Campaign {
  private static final Logger LOG = LoggerFactory.getLogger(Campaign.class);

  /** An NFS client may take a minute to see a folder that another node has published. */
  private static final Duration FILE_SYSTEM_LAG = Duration.ofSeconds(90);

  /** A waiting job's reason is renewed only when the scheduler next looks at it. */
  private static final Duration SCHEDULER_LAG = Duration.ofMinutes(10);

  private final List<Task> tasks = new ArrayList<>();
  private final Slurm slurm;
  private final JobFiles files;
  private final Submitter submitter;
  private final int retries;

  Campaign(List<Job> jobs, Slurm slurm, JobFiles files, Submitter submitter, int retries) {
    this.slurm = slurm;
    this.files = files;
    this.submitter = submitter;
    this.retries = retries;
    Map<String, Task> byKey = new HashMap<>();
    for (Job job : jobs) {
      List<Task> before = job.dependencies().stream().map(Job::key).map(byKey::get).toList();
      Task task = Task.after(before, job, files.jobName(job));
      byKey.put(job.key(), task);
      tasks.add(task);
    }
  }

  boolean isOver() {
    return tasks.stream().noneMatch(Task::isOpen);
  }

  boolean isHandedOver() {
    return tasks.stream().noneMatch(task -> task.phase() == Phase.UNSUBMITTED);
  }

  /** Follows the jobs and submits what has none, until done or told to stop. */
  void advance(BooleanSupplier stopped) throws IOException {
    Queue queue = slurm.queue();
    boolean accepting = true;
    for (Task task : tasks) {
      if (stopped.getAsBoolean()) {
        return;
      }
      if (task.isOpen()) {
        update(task, queue);
      }
      if (accepting && isReadyToSubmit(task)) {
        accepting = submit(task);
      }
    }
  }

  /** Cancels the run's jobs, but for those that another experiment's jobs wait for. */
  void cancel() throws IOException {
    Set<Long> ids = slurm.queue().neededOnlyBy(tasks.stream().map(Task::jobName).collect(toSet()));
    slurm.cancel(ids);
    LOG.info("Cancelled the Slurm jobs {}. Finished steps are kept.", ids);
  }

  /** Leaves the run's jobs to Slurm, which from now on requeues those that lose their node. */
  void leave() throws IOException {
    List<Long> ids = tasks.stream().filter(Task::isSubmitted).map(Task::id).toList();
    LOG.info("The Slurm jobs {} go on. Run the same command again to pick them up.", ids);
    slurm.allowRequeue(ids);
  }

  private void update(Task task, Queue queue) throws IOException {
    Optional<QueueEntry> named = queue.named(task.jobName());
    Optional<QueueEntry> live = named.filter(QueueEntry::isLive);
    if (!task.awaited().stream().allMatch(Task::isOpen)) {
      withdraw(live);
      enter(task, Phase.SKIPPED, "skipped, because a step before it failed");
    } else if (task.isOrphaned() && live.map(QueueEntry::isPending).orElse(true)) {
      withdraw(live);
      task.reset();
      task.orphanDependents();
    } else if (live.isPresent()) {
      follow(task, live.get(), queue);
    } else if (task.isSubmitted()) {
      judge(task, queue.withId(task.id()));
    } else if (task.id() == 0) {
      recall(task, named);
    }
  }

  private void withdraw(Optional<QueueEntry> live) throws IOException {
    slurm.cancel(live.map(QueueEntry::id).stream().toList());
  }

  private void follow(Task task, QueueEntry entry, Queue queue) throws IOException {
    boolean pickedUp = task.id() != entry.id();
    task.follow(entry.id());
    Phase phase = entry.isPending() ? Phase.QUEUED : Phase.RUNNING;
    // A job that exceeds a user's limit while the user runs nothing else exceeds it alone.
    Duration alone = task.blockedFor(entry.waitsForOwnJobs() && !queue.hasStartedJobs());
    if ((entry.isHopeless() || alone.compareTo(SCHEDULER_LAG) > 0) && task.awaited().isEmpty()) {
      slurm.cancel(List.of(entry.id()));
      fail(task, entry.fate());
      return;
    }
    if (pickedUp || phase != task.phase()) {
      String state = entry.isPending() ? "queued" : "running";
      enter(task, phase, state + " as job " + entry.id() + (pickedUp ? ", submitted earlier" : ""));
    }
    if (entry.hasReason() && task.waitsFor(entry.reason())) {
      LOG.atLevel(entry.waitsInLine() ? Level.INFO : Level.WARN)
          .log("{}: job {} waits ({}).", task.job().name(), entry.id(), entry.reason());
    }
  }

  /** Decides what became of a step whose job has ended, or is gone from the queue. */
  private void judge(Task task, Optional<QueueEntry> entry) throws IOException {
    if (entry.isPresent() && !entry.get().hasEnded()) {
      return;
    }
    if (task.job().isDone()) {
      if (entry.isPresent() && !entry.get().succeeded()) {
        task.orphanDependents();
      }
      enter(task, Phase.FINISHED, "finished as job " + task.id());
    } else if (task.awaited().isEmpty()) {
      judgeWithoutResult(task, entry);
    }
  }

  private void judgeWithoutResult(Task task, Optional<QueueEntry> entry) throws IOException {
    if (entry.isEmpty()) {
      retry(task, "left Slurm's queue without a result");
    } else if (entry.get().wasLost()) {
      retry(task, entry.get().fate());
    } else if (entry.get().failed()) {
      Optional<Slurm.Exit> exit = slurm.exit(task.id());
      String fate = entry.get().fate() + exit.map(how -> " with " + how).orElse("");
      boolean blamesInput = exit.filter(Slurm.Exit::blamesInput).isPresent();
      fail(task, fate, blamesInput ? task.job()::failForInput : task.job()::fail);
    } else if (!entry.get().succeeded() || task.waitedForResult().compareTo(FILE_SYSTEM_LAG) > 0) {
      fail(task, entry.get().fate());
    }
  }

  private void retry(Task task, String fate) {
    int losses = task.countLoss();
    if (losses > retries) {
      fail(task, fate + ", and executor.retries = " + retries + " allows no further try");
    } else {
      LOG.warn(
          "{}: job {} {}. Retry {} of {}.", task.job().name(), task.id(), fate, losses, retries);
      task.reset();
      task.orphanDependents();
    }
  }

  /** A job of a detached run may have failed unwatched, so long ago that only its log is left. */
  private void recall(Task task, Optional<QueueEntry> known) throws IOException {
    Optional<Long> earlier =
        known.isPresent()
            ? known.filter(entry -> entry.hasEnded() && !entry.succeeded()).map(QueueEntry::id)
            : files.lastFailure(task.jobName());
    if (earlier.isEmpty() || task.job().isDone()) {
      return;
    }
    task.follow(earlier.get());
    if (task.awaited().isEmpty()) {
      LOG.warn(
          "{}: the earlier job {} {}. {}",
          task.job().name(),
          task.id(),
          known.map(QueueEntry::fate).orElse("failed, and Slurm no longer lists it"),
          files.describeLog(task.jobName(), task.id()));
    }
  }

  private void fail(Task task, String fate) {
    fail(task, fate, task.job()::fail);
  }

  private void fail(Task task, String fate, Consumer<String> report) {
    String log = files.describeLog(task.jobName(), task.id());
    task.enter(Phase.FAILED);
    report.accept("Slurm job " + task.id() + " " + fate + ". " + log);
  }

  private static boolean isReadyToSubmit(Task task) {
    return task.phase() == Phase.UNSUBMITTED && task.awaited().stream().allMatch(Task::isSubmitted);
  }

  /** Says whether Slurm takes more jobs for now. */
  private boolean submit(Task task) throws IOException {
    if (task.job().isDone()) {
      enter(task, Phase.FINISHED, "finished");
      return true;
    }
    task.orphanDependents();
    try {
      task.follow(submitter.submit(task.job(), task.awaited().stream().map(Task::id).toList()));
      enter(task, Phase.QUEUED, "queued as job " + task.id());
    } catch (SlurmException e) {
      if (e.isOutage()) {
        throw e;
      }
      if (e.isPostponement() && tasks.stream().anyMatch(Task::isSubmitted)) {
        return false;
      }
      refuse(task, e);
    }
    return true;
  }

  private void refuse(Task task, SlurmException refusal) {
    String cause = refusal.getMessage() + "\nCheck the executor block of the config.";
    if (tasks.stream().allMatch(other -> other.phase() == Phase.UNSUBMITTED)) {
      throw new InputException(cause, refusal);
    }
    task.enter(Phase.FAILED);
    task.job().fail(cause);
  }

  private void enter(Task task, Phase phase, String news) {
    task.enter(phase);
    LOG.info(
        "{}: {} [{} queued, {} running, {} of {} finished]",
        task.job().name(),
        news,
        count(Phase.QUEUED),
        count(Phase.RUNNING),
        count(Phase.FINISHED),
        tasks.size());
  }

  private long count(Phase phase) {
    return tasks.stream().filter(task -> task.phase() == phase).count();
  }
}
