package org.phraselab.plugins.slurm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.plugins.slurm.internal.SlurmExecutor.Settings;
import org.phraselab.plugins.slurm.internal.SlurmExecutor.StepSettings;

/** What one job asks Slurm for. The forms of times and sizes are those of sbatch(1). */
record Resources(
    Optional<String> partition,
    Optional<String> account,
    Optional<String> time,
    Optional<String> memory,
    int cpus,
    List<String> options) {
  private static final Pattern TIME = Pattern.compile("(?i)(\\d+-)?\\d+(:\\d+){0,2}|unlimited");
  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,9})(?:([KMGT])B?)?");

  /** Options that would hide a job from us, or keep it from being one job that runs our script. */
  private static final List<String> RESERVED =
      List.of(
          "array",
          "chdir",
          "clusters",
          "dependency",
          "error",
          "help",
          "job-name",
          "output",
          "quiet",
          "test-only",
          "uid",
          "usage",
          "version",
          "wait",
          "wrap");

  /** The same as letters, which may follow letters that take no value. */
  private static final Pattern RESERVED_LETTER = Pattern.compile("(?s)-[HOsv]*[aDdehJMoQVW].*");

  /** Refuses what sbatch would refuse or misread. */
  static void check(Settings settings) {
    Resources general = general(settings);
    general.check();
    settings.steps().forEach(step -> general.with(step).check());
  }

  /** The resources of the step with this name. */
  static Resources of(Settings settings, String stepName) {
    Resources resources = general(settings);
    for (StepSettings step : settings.steps()) {
      resources = stepName.startsWith(step.step()) ? resources.with(step) : resources;
    }
    return resources;
  }

  List<String> arguments() {
    List<String> arguments = new ArrayList<>(List.of("--cpus-per-task=" + cpus));
    partition.ifPresent(value -> arguments.add("--partition=" + value));
    account.ifPresent(value -> arguments.add("--account=" + value));
    time.ifPresent(value -> arguments.add("--time=" + value));
    megabytes().ifPresent(value -> arguments.add("--mem=" + value + "M"));
    arguments.addAll(options);
    return arguments;
  }

  Optional<Long> megabytes() {
    return memory.map(Resources::megabytes);
  }

  private static long megabytes(String size) {
    Matcher parts = SIZE.matcher(size);
    if (!parts.matches()) {
      throw new InputException(
          "memory: '" + size + "' is not a size. Write a whole number and a unit: 500M or 8G.");
    }
    String unit = parts.group(2) == null ? "M" : parts.group(2).toUpperCase(Locale.ROOT);
    long kilobytes = Long.parseLong(parts.group(1)) << (10 * "KMGT".indexOf(unit));
    return (kilobytes + 1023) / 1024;
  }

  private static Resources general(Settings settings) {
    return new Resources(
        settings.partition(),
        settings.account(),
        settings.time(),
        settings.memory(),
        settings.cpus(),
        settings.options());
  }

  private Resources with(StepSettings step) {
    List<String> allOptions = new ArrayList<>(options);
    allOptions.addAll(step.options());
    return new Resources(
        step.partition().or(this::partition),
        account,
        step.time().or(this::time),
        step.memory().or(this::memory),
        step.cpus().orElse(cpus),
        allOptions);
  }

  /** sbatch takes the start of a long option's name for the whole. */
  private static boolean isReserved(String option) {
    String name = option.replaceFirst("(?s)=.*", "");
    return RESERVED.stream().anyMatch(reserved -> ("--" + reserved).startsWith(name))
        || RESERVED_LETTER.matcher(option).matches();
  }

  private void check() {
    if (time.isPresent() && !TIME.matcher(time.get()).matches()) {
      throw new InputException(
          "time: '%s' is not a Slurm time. Write minutes (90), \"1:30:00\", or days and hours (\"2-12\")."
              .formatted(time.get()));
    }
    memory.ifPresent(Resources::megabytes);
    for (String option : options) {
      if (!option.matches("(?s)--?\\p{Alpha}.*")) {
        throw new InputException(
            "options: '" + option + "' is not an option. Write each as one \"--name=value\".");
      }
      if (isReserved(option)) {
        throw new InputException(
            "options: with '" + option + "' Phraselab could not follow its jobs. Leave it out.");
      }
    }
  }
}
