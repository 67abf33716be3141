package org.phraselab.runtime.internal.lab.systems;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.Config;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.SealedConfig;
import org.phraselab.runtime.internal.lab.study.PluginCopies;
import org.phraselab.runtime.internal.smt.pipeline.Planner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An exported model: a sealed folder.
 *
 * <pre>
 * model.json    the format, the weights, and which folder holds which step
 * model.conf    the config
 * steps/N/      the results of the steps that translating reads
 * files/N/      the files that features read while translating
 * plugins/N/    outside plugins
 * </pre>
 */
final class ModelFolder {
  private static final Logger LOG = LoggerFactory.getLogger(ModelFolder.class);
  private static final int FORMAT = 1;
  private static final String INDEX = "model.json";
  private static final String CONFIG = "model.conf";

  private ModelFolder() {}

  /**
   * What {@code model.json} holds.
   *
   * @param steps the names, in the order of their folders
   * @param files where the copy of a file of the config is
   * @param digests of all files that the config names; most were needed only for training
   */
  record Index(
      int format,
      String system,
      String phraselab,
      List<String> steps,
      Map<String, String> files,
      Map<String, String> digests,
      Map<String, Double> weights) {}

  static void write(TrainedSystem system, String name, Path folder) throws IOException {
    List<Step> steps = system.plan().steps();
    for (int number = 0; number < steps.size(); number++) {
      Path result = system.plan().graph().folder(steps.get(number));
      Path part = system.plan().neededPart(steps.get(number), result);
      Manifest.copySealedFiles(part, stepFolder(folder, number).resolve(result.relativize(part)));
    }
    Map<String, String> files = new TreeMap<>();
    Snapshot snapshot = system.plan().graph().snapshot();
    for (Path file : system.plan().setup().filesReadWhileTranslating()) {
      if (snapshot.stepFile(file).isPresent()) {
        continue;
      }
      String copy = "files/" + (files.size() + 1) + "/" + file.getFileName();
      FileTrees.copy(file, folder.resolve(copy));
      files.put(file.toString(), copy);
    }
    Map<String, String> digests = new TreeMap<>();
    snapshot.digests().forEach((file, digest) -> digests.put(file.toString(), digest));
    Config config = PluginCopies.write(system.plugins(), folder).nameIn(system.config());
    List<String> names = steps.stream().map(Step::name).toList();
    Index index =
        new Index(FORMAT, name, Installation.version(), names, files, digests, system.weights());
    Files.writeString(folder.resolve(INDEX), Json.pretty(index));
    Files.writeString(folder.resolve(CONFIG), Hocon.render(config));
    Manifest.write(folder, 0);
  }

  static StoredSteps open(Planner planner, Engine engine, Path folder, boolean trusted)
      throws IOException {
    Index index = index(folder);
    Map<String, String> copies = new HashMap<>();
    index.files().forEach((file, copy) -> copies.put(file, inside(folder, copy).toString()));
    Map<Path, String> digests = new HashMap<>();
    index
        .digests()
        .forEach((file, digest) -> digests.put(Path.of(copies.getOrDefault(file, file)), digest));
    Map<String, Path> steps = new HashMap<>();
    for (int number = 0; number < index.steps().size(); number++) {
      steps.put(index.steps().get(number), stepFolder(folder, number));
    }
    Config config = Hocon.replaceStrings(config(folder), copies);
    if (!PluginCopies.namedIn(config, folder).isEmpty()) {
      LOG.info("The model runs its own plugins, from {}", folder.resolve("plugins"));
    }
    return new StoredSteps(
        planner,
        engine,
        PluginCopies.locatedIn(config, folder),
        index.weights(),
        digests,
        steps,
        () -> {
          if (!trusted) {
            throw new InputException(
                "The model %s runs commands, with all of your rights. Read its %s and its scripts, and if you trust them, add --trust-plugins."
                    .formatted(folder, CONFIG));
          }
        });
  }

  private static Index index(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(INDEX))) {
      throw new InputException(
          "%s is not an exported model: it has no %s. Make one with 'phraselab export RUN --output DIR'."
              .formatted(folder, INDEX));
    }
    try {
      JsonNode tree = Json.parse(folder.resolve(INDEX));
      if (tree.path("format").asInt() > FORMAT) {
        throw new InputException(
            "The model %s has the format version %s, which is newer than this Phraselab's (%s). Use a newer Phraselab."
                .formatted(folder.resolve(INDEX), tree.path("format").asInt(), FORMAT));
      }
      Manifest.verify(folder);
      return Json.convert(tree, Index.class);
    } catch (JsonProcessingException | CharConversionException e) {
      throw damaged(folder, INDEX + " cannot be read");
    } catch (Manifest.DamageException e) {
      throw damaged(folder, String.valueOf(e.getMessage()));
    }
  }

  private static Config config(Path folder) throws IOException {
    try {
      return SealedConfig.parse(
          Files.readString(folder.resolve(CONFIG)), folder.resolve(CONFIG).toString());
    } catch (IllegalArgumentException e) {
      throw damaged(folder, String.valueOf(e.getMessage()));
    }
  }

  private static Path inside(Path folder, String name) {
    Path file = folder.resolve(name).normalize();
    if (!file.startsWith(folder)) {
      throw damaged(folder, name + " lies outside it");
    }
    return file;
  }

  private static Path stepFolder(Path folder, int number) {
    return folder.resolve("steps").resolve(Integer.toString(number + 1));
  }

  private static InputException damaged(Path folder, String how) {
    return new InputException(
        "The model " + folder + " is damaged: " + how + ". Copy or export it again.");
  }
}
