package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.Component;
import org.phraselab.api.InputException;
import org.phraselab.api.testing.Check;
import org.phraselab.api.testing.SampleData;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.extensions.SettingSpec;

@Parameters(commandDescription = "Looks for mistakes in a plugin that silently spoil results.")
final class PluginsCheckCommand extends ComputingCommand {
  @Parameter(
      required = true,
      description =
          "PLUGIN...: Jars, .java files, or folders of them. Give their settings with --set TYPE.KEY=VALUE.")
  private List<Path> paths = new ArrayList<>();

  private enum Verdict {
    PASSED,
    FAILED,
    SKIPPED
  }

  @Override
  int run(Context context) throws IOException {
    Extensions installed = extensions(context);
    List<ExtensionClass> subjects = new ArrayList<>();
    List<Path> outside = new ArrayList<>();
    for (Path path : paths) {
      List<ExtensionClass> known =
          installed.all().stream().filter(extension -> extension.plugin().isAt(path)).toList();
      subjects.addAll(known);
      if (known.isEmpty()) {
        outside.add(path);
      }
    }
    Extensions extensions = installed.with(outside, workspace());
    extensions.all().stream().filter(e -> !installed.all().contains(e)).forEach(subjects::add);

    Config settings = settings(subjects.stream().map(ExtensionClass::type).toArray(String[]::new));
    List<Verdict> verdicts = new ArrayList<>();
    for (ExtensionClass subject : subjects) {
      verdicts.add(check(subject, extensions, settings, context));
    }
    if (verdicts.stream().allMatch(Verdict.SKIPPED::equals)) {
      throw new InputException("Nothing was checked. Give the settings that are named above.");
    }
    return verdicts.contains(Verdict.FAILED) ? 1 : 0;
  }

  private static Verdict check(
      ExtensionClass subject, Extensions extensions, Config settings, Context context)
      throws IOException {
    String type = subject.type();
    context.println(type + " (" + subject.kind() + ")");
    Optional<SettingSpec> missing =
        subject.settings().stream()
            .filter(spec -> spec.isRequired() && !settings.hasPath(type + "." + spec.key()))
            .findFirst();
    if (missing.isPresent()) {
      context.println("  skipped: it needs --set " + type + "." + missing.get().key() + "=VALUE");
      return Verdict.SKIPPED;
    }
    ConfigValue block = block(settings, type, type);
    Configured<?> configured = extensions.configure(subject.points().get(0), block, type);
    Services services = context.services();
    configured.check(services);
    context.println("  ok      loads and is constructed");
    if (!configured.experiments().isEmpty()) {
      return Verdict.PASSED;
    }
    Check.Factory factory = workers -> create(configured, services.withWorkers(workers));
    return report(Check.allFor(factory, services.scratch().newFolder()), context);
  }

  /** An instance whose resources are trained on the sample data. */
  private static <T extends Component> T create(Configured<T> configured, Services services) {
    return configured.create(
        services,
        resource -> SampleData.train(create(resource, services), services.scratch().newFolder()));
  }

  /** Stops at the first failure, since it usually causes the others. */
  private static Verdict report(List<Check> checks, Context context) throws IOException {
    for (Check check : checks) {
      Optional<String> problem = check.run();
      context.println((problem.isEmpty() ? "  ok      " : "  FAILED  ") + check.promise());
      context.stdout().write(problem.map(text -> text.indent(4)).orElse(""));
      context.stdout().flush();
      if (problem.isPresent()) {
        return Verdict.FAILED;
      }
    }
    return Verdict.PASSED;
  }
}
