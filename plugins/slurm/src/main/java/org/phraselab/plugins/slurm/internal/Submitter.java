package org.phraselab.plugins.slurm.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.executor.Job;
import org.phraselab.plugins.slurm.internal.SlurmExecutor.Settings;

/**
 * Writes a job's script and submits it. Options go to sbatch as arguments, and every word of the
 * script is quoted, so no name or path is ever read as anything but text.
 *
 * @param detached whether nobody stays to retry lost jobs, so that Slurm must requeue them
 */
record Submitter(Slurm slurm, JobFiles files, Settings settings, boolean detached) {

  long submit(Job job, List<Long> after) throws IOException {
    String name = files.jobName(job);
    Resources resources = Resources.of(settings, job.name());
    Path script = Files.writeString(files.script(name), script(job, resources));
    List<String> options =
        new ArrayList<>(
            List.of(
                "--job-name=" + name,
                "--chdir=" + files.folder(),
                "--output=" + files.logPattern(name),
                "--open-mode=append",
                "--nodes=1",
                "--ntasks=1",
                "--export=ALL",
                "--kill-on-invalid-dep=yes",
                detached ? "--requeue" : "--no-requeue"));
    if (!after.isEmpty()) {
      options.add(
          after.stream().map(String::valueOf).collect(joining(":", "--dependency=afterok:", "")));
    }
    options.addAll(resources.arguments());
    return slurm.submit(options, script);
  }

  /**
   * The heap follows the job's allocation, since without cgroups a JVM would size it by the node's
   * memory. The shell outlives Slurm's SIGTERM, so that the command has time to tidy up.
   */
  String script(Job job, Resources resources) {
    return """
        #!/bin/sh
        exec >>%s"$SLURM_JOB_ID.log" 2>&1
        if [ "${SLURM_RESTART_COUNT:-0}" -gt %s ]; then
          echo "error: this job was requeued more often than executor.retries allows." >&2
          exit 1
        fi
        memory=$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))
        [ "$memory" -gt 0 ] || memory=${SLURM_MEM_PER_NODE:-%s}
        if [ "$memory" -gt 1 ]; then
          export JAVA_OPTS="-Xmx$((memory * 3 / 4))m ${JAVA_OPTS:-}"
        fi
        trap : TERM
        %s || exit
        echo %s
        """
        .formatted(
            quoted(files.logPrefix(files.jobName(job))),
            settings.retries(),
            resources.megabytes().orElse(0L),
            job.command(resources.cpus()).stream().map(Submitter::quoted).collect(joining(" ")),
            quoted(JobFiles.SUCCESS));
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
