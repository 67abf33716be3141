package org.phraselab.runtime.internal.lab.study;

import com.typesafe.config.Config;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.inputs.InputStore;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a record's config fit to run again: its plugins allowed, and its inputs found. */
public final class RecordedConfig {
  private static final Logger LOG = LoggerFactory.getLogger(RecordedConfig.class);

  private final Engine engine;
  private final StoredRun record;

  public RecordedConfig(Engine engine, StoredRun record) {
    this.engine = engine;
    this.record = record;
  }

  /**
   * The config, with the record's copies as its plugins. Nothing of them has run yet.
   *
   * @param trusted whether the user allows code that this workspace has not run before
   */
  public Config withPlugins(boolean trusted) throws IOException {
    if (record.isImported()) {
      throw new InputException(
          PlainText.oneLine(record.run().systemName())
              + " was imported, so its record has translations and scores but no system. Name a run that Phraselab made.");
    }
    List<Path> plugins = PluginCopies.namedIn(record.config(), record.folder());
    if (!plugins.isEmpty() && !trusted && !isOwn()) {
      throw new InputException(
          "The record %s carries plugin code that has not run in this workspace: %s. It would run with all of your rights. Read it, and if you trust it, add --trust-plugins."
              .formatted(
                  record.id(),
                  plugins.stream().map(Path::toString).collect(Collectors.joining(", "))));
    }
    return PluginCopies.locatedIn(record.config(), record.folder());
  }

  /** The check that must pass before the record's config may run a command. */
  public Runnable commandCheck(boolean trusted) {
    return () -> {
      try {
        if (!trusted
            && !(Files.isDirectory(engine.workspace().ownPlugins())
                && Files.exists(commandMark()))) {
          throw new InputException(
              "The record %s runs commands that have not run in this workspace. They would run with all of your rights. Read its config.conf and its scripts in %s, and if you trust them, add --trust-plugins."
                  .formatted(record.id(), record.folder()));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    };
  }

  /** Where a record keeps its copy of a command's script. */
  static Path script(Path record, String digest, String location) {
    return record.resolve("scripts").resolve(digest).resolve(fileName(location));
  }

  private static String fileName(String location) {
    return location.replaceFirst("(?s).*[/\\\\]", "");
  }

  /** From all that decides which commands run on what, and from the workspace's path. */
  private Path commandMark() throws IOException {
    Digest digest = new Digest().add(engine.workspace().root().toRealPath().toString());
    digest.add(Hocon.render(record.config())).add(Json.compact(record.run().provenance().inputs()));
    return engine.workspace().ownPlugins().resolve(digest.hex());
  }

  /** Notes that the record's plugins and commands came from the user's own config. */
  void rememberAsOwn(boolean runsCommands) throws IOException {
    if (runsCommands) {
      Files.createDirectories(engine.workspace().ownPlugins());
      Files.write(commandMark(), new byte[0]);
    }
    if (record.run().provenance().carriesCode()) {
      Files.createDirectories(engine.workspace().ownPlugins());
      Files.write(ownMark(), new byte[0]);
    }
  }

  private boolean isOwn() throws IOException {
    return Files.isDirectory(engine.workspace().ownPlugins()) && Files.exists(ownMark());
  }

  // From the files themselves, not from what the record says of them; and from the workspace's
  // path, so that a workspace sent along with a record does not vouch for it.
  private Path ownMark() throws IOException {
    Digest digest = new Digest().add(engine.workspace().root().toRealPath().toString());
    digest.add(engine.digest(record.folder().resolve("plugins")));
    for (Path plugin : PluginCopies.namedIn(record.config(), record.folder())) {
      digest.add(record.folder().relativize(plugin).toString()).add(engine.digest(plugin));
    }
    return engine.workspace().ownPlugins().resolve(digest.hex());
  }

  /** The config with the chosen input files replaced by files that have the recorded digests. */
  public Config withInputs(Config config, Predicate<Path> needed) throws IOException {
    Map<String, String> moves = new HashMap<>();
    for (Provenance.Input input : record.run().provenance().inputs()) {
      if (!isUrl(input) && needed.test(Path.of(input.location()))) {
        moves.put(input.location(), find(input).toString());
      }
    }
    return Hocon.replaceStrings(config, moves);
  }

  /** The recorded digest of each local input. */
  public Map<Path, String> digests() {
    Map<Path, String> digests = new HashMap<>();
    record.run().provenance().inputs().stream()
        .filter(input -> !isUrl(input))
        .forEach(input -> digests.put(Path.of(input.location()), input.digest()));
    return digests;
  }

  private static boolean isUrl(Provenance.Input input) {
    return input.location().matches("(?s)(https?|file):.*");
  }

  private Path find(Provenance.Input input) throws IOException {
    Path recorded = Path.of(input.location());
    boolean present = Files.isRegularFile(recorded) || Files.isDirectory(recorded);
    if (present && engine.hasDigest(recorded, input.digest())) {
      return recorded;
    }
    String name = fileName(input.location());
    if (InputStore.isDigest(input.digest())) {
      Path script = script(record.folder(), input.digest(), input.location());
      if (Files.isRegularFile(script) && engine.hasDigest(script, input.digest())) {
        // A record keeps no permissions, and the script may be the program itself.
        Path copy = Files.copy(script, engine.workspace().newFolder().resolve(name));
        copy.toFile().setExecutable(true);
        return copy;
      }
    }
    Optional<Path> found = engine.inputs().findByDigest(input.digest(), name);
    if (found.isEmpty()) {
      throw new InputException(
          "The input %s of the run %s %s: %s. Put the file with the SHA-256 %s there, or anywhere under the folder that PHRASELAB_DATA names."
              .formatted(
                  input.key(),
                  record.id(),
                  present ? "differs from the recorded one" : "is missing",
                  recorded,
                  input.digest()));
    }
    LOG.info("Found {} by its digest at {}", input.key(), found.get());
    return found.get();
  }
}
