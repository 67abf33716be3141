package org.phraselab.runtime.internal.lab.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.RunDraft;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.smt.pipeline.Laboratory;
import org.phraselab.runtime.internal.smt.pipeline.RunPlan;
import org.phraselab.runtime.internal.smt.pipeline.VariantPlan;

/** Writes the records of one call of {@code run}. */
final class Recorder {
  private final Laboratory lab;
  private final String experiment;
  private final long startedMillis;
  private int position;

  Recorder(Laboratory lab, String experiment, long startedMillis) {
    this.lab = lab;
    this.experiment = experiment;
    this.startedMillis = startedMillis;
  }

  StoredRun save(VariantPlan variant, RunPlan plan, List<StepRecord> steps) throws IOException {
    Path staging = lab.workspace().newFolder();
    PluginCopies copies = PluginCopies.write(variant.plugins(), staging);
    Run run =
        new Run(
            experiment,
            variant.variant().name(),
            plan.seed(),
            new Run.Batch(startedMillis, position++),
            variant.variant().sweep(),
            new Provenance(variant.inputs(), code(variant.plugins(), copies.files()), versions()),
            plan.weights(),
            plan.curve(),
            plan.figures(),
            steps);
    String config = Hocon.render(copies.nameIn(variant.resolved()));
    StoredRun stored =
        lab.records()
            .save(
                new RunDraft(run, config, plan.tests(), FileTrees.files(staging)),
                lab.workspace().newFolder());
    new RecordedConfig(lab, stored).rememberAsOwn();
    FileTrees.delete(staging);
    return stored;
  }

  /** The API, the runtime, then the plugins. */
  static List<Provenance.Code> code(List<Plugin> plugins, Map<Plugin, List<String>> copies) {
    String version = Installation.version();
    List<Provenance.Code> code = new ArrayList<>();
    code.add(new Provenance.Code("framework-api", version, Installation.apiDigest(), List.of()));
    code.add(
        new Provenance.Code("framework-runtime", version, Installation.runtimeDigest(), List.of()));
    for (Plugin plugin : plugins) {
      List<String> files = copies.getOrDefault(plugin, List.of());
      code.add(
          new Provenance.Code(
              plugin.id(), plugin.isOutside() ? "" : version, plugin.digest(), files));
    }
    return code;
  }

  private static Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("phraselab", Installation.version());
    versions.put("java", System.getProperty("java.version"));
    versions.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    return versions;
  }
}
