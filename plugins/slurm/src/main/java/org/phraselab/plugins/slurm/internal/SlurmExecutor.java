package org.phraselab.plugins.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.executor.Executor;
import org.phraselab.api.executor.JobGraph;

/** Runs each step as a Slurm job. Slurm does the scheduling, by {@code afterok} dependencies. */
@Extension
@ExtensionType(name = "slurm", summary = "Runs each step as a job on a Slurm cluster.")
public final class SlurmExecutor implements Executor {
  /** The settings. What is left out is left to the cluster's defaults. */
  public record Settings(
      @Setting(doc = "The partition to submit to.") Optional<String> partition,
      @Setting(doc = "The account to charge.") Optional<String> account,
      @Setting(doc = "A job's time limit: minutes, \"H:M:S\" or \"D-H\".") Optional<String> time,
      @Setting(doc = "A job's memory, such as 8G. The heap gets three quarters of it.")
          Optional<String> memory,
      @Setting(byDefault = "1", min = 1, max = 4096, doc = "A job's CPUs, and so its threads.")
          int cpus,
      @Setting(byDefault = "[]", doc = "Further sbatch options, such as \"--qos=long\".")
          List<String> options,
      @Setting(byDefault = "[]", doc = "Other resources for some steps. Later entries win.")
          List<StepSettings> steps,
      @Setting(
              byDefault = "2",
              min = 1,
              max = 1000,
              doc = "The number of jobs over which table building and decoding are spread.")
          int shards,
      @Setting(
              byDefault = "2",
              min = 0,
              max = 100,
              doc = "How often to retry a job that lost its node or was preempted.")
          int retries,
      @Setting(
              byDefault = "600",
              min = 0,
              doc = "How many seconds to wait for a controller that has stopped answering.")
          int patience) {}

  /** What some steps get in place of the general settings. */
  public record StepSettings(
      @Setting(doc = "How the steps' names begin: align, extract, tune, decode.") String step,
      @Setting(doc = "The partition to submit to.") Optional<String> partition,
      @Setting(doc = "The time limit.") Optional<String> time,
      @Setting(doc = "The memory.") Optional<String> memory,
      @Setting(min = 1, max = 4096, doc = "The CPUs.") Optional<Integer> cpus,
      @Setting(byDefault = "[]", doc = "Further sbatch options, after the general ones.")
          List<String> options) {}

  private final Settings settings;
  private final Set<Watch> watches = ConcurrentHashMap.newKeySet();

  /** Checks the settings, without asking Slurm. */
  public SlurmExecutor(Settings settings) {
    Resources.check(settings);
    this.settings = settings;
  }

  @Override
  public void execute(JobGraph graph) throws IOException {
    JobFiles files = new JobFiles(Files.createDirectories(graph.folder()).toRealPath());
    Slurm.checkClusters(System.getenv());
    Slurm slurm = new Slurm();
    Submitter submitter = new Submitter(slurm, files, settings, graph.isDetached());
    Campaign campaign = new Campaign(graph.jobs(), slurm, files, submitter, settings.retries());
    Watch watch = new Watch(campaign, files, Duration.ofSeconds(settings.patience()));
    watches.add(watch);
    try {
      watch.until(graph.isDetached() ? campaign::isHandedOver : campaign::isOver);
    } finally {
      watches.remove(watch);
    }
  }

  @Override
  public int shards() {
    return settings.shards();
  }

  @Override
  public boolean canDetach() {
    return true;
  }

  @Override
  public void cancel() {
    watches.forEach(Watch::cancel);
  }

  @Override
  public void detach() {
    watches.forEach(Watch::leave);
  }
}
