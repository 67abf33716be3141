package org.phraselab.runtime.internal.engine.execute;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.executor.Executor;
import org.phraselab.api.executor.Job;
import org.phraselab.api.executor.JobGraph;

/**
 * Runs jobs in a few lanes on the shared workers. A lane with no job ends instead of waiting, which
 * frees its thread to help inside the steps that still run.
 */
@Extension
@ExtensionType(name = "local", summary = "Runs the steps in this process, sharing its threads.")
public final class LocalExecutor implements Executor {
  /** The settings. */
  public record Settings(
      @Setting(min = 1, doc = "The most steps at once; by default, what threads and heap allow.")
          Optional<Integer> steps) {}

  private final Settings settings;
  private final Workers workers;

  /** An executor on these workers. */
  public LocalExecutor(Settings settings, Workers workers) {
    this.settings = settings;
    this.workers = workers;
  }

  @Override
  public void execute(JobGraph graph) {
    int lanes = Math.min(graph.localCapacity(), settings.steps().orElse(Integer.MAX_VALUE));
    lane(new Agenda(graph.jobs(), lanes));
  }

  private void lane(Agenda agenda) {
    for (int more = agenda.openLanes(); ; more = agenda.openLanes()) {
      if (more > 0) {
        workers.run(more + 1, (task, worker) -> lane(agenda));
        return;
      }
      Optional<Job> job = agenda.takeOrCloseLane();
      if (job.isEmpty()) {
        return;
      }
      if (job.get().run()) {
        agenda.finish(job.get());
      }
      agenda.rest();
    }
  }

  /** The jobs not yet started, and the lanes. It begins with one lane, which is idle. */
  private static final class Agenda {
    private final List<Job> waiting;
    private final Set<String> done = new HashSet<>();
    private int unopenedLanes;
    private int idleLanes = 1;

    Agenda(List<Job> jobs, int lanes) {
      waiting = new ArrayList<>(jobs);
      unopenedLanes = lanes - 1;
    }

    /** Opens a lane for each ready job that no idle lane will take, as far as there are lanes. */
    synchronized int openLanes() {
      long ready = waiting.stream().filter(this::isReady).limit(idleLanes + unopenedLanes).count();
      int more = Math.max(0, (int) ready - idleLanes);
      unopenedLanes -= more;
      idleLanes += more;
      return more;
    }

    synchronized Optional<Job> takeOrCloseLane() {
      idleLanes--;
      Optional<Job> job = waiting.stream().filter(this::isReady).findFirst();
      job.ifPresentOrElse(waiting::remove, () -> unopenedLanes++);
      return job;
    }

    synchronized void finish(Job job) {
      done.add(job.key());
    }

    synchronized void rest() {
      idleLanes++;
    }

    private boolean isReady(Job job) {
      return job.dependencies().stream().allMatch(dependency -> done.contains(dependency.key()));
    }
  }
}
