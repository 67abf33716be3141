package org.phraselab.runtime.internal.lab.study;

import com.typesafe.config.Config;
import java.io.IOException;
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
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.smt.pipeline.Laboratory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a record's config fit to run again: its plugins allowed, and its inputs found. */
public final class RecordedConfig {
  private static final Logger LOG = LoggerFactory.getLogger(RecordedConfig.class);

  private final Laboratory lab;
  private final StoredRun record;

  public RecordedConfig(Laboratory lab, StoredRun record) {
    this.lab = lab;
    this.record = record;
  }

  /**
   * The config, with the record's copies as its plugins. Nothing of them has run yet.
   *
   * @param trusted whether the user allows code that this workspace has not run before
   */
  public Config withPlugins(boolean trusted) throws IOException {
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

  /** Notes that the record's plugins came from the user's own config. */
  void rememberAsOwn() throws IOException {
    if (record.run().provenance().carriesCode()) {
      Files.createDirectories(lab.workspace().ownPlugins());
      Files.write(ownMark(), new byte[0]);
    }
  }

  private boolean isOwn() throws IOException {
    return Files.isDirectory(lab.workspace().ownPlugins()) && Files.exists(ownMark());
  }

  // From the files themselves, not from what the record says of them; and from the workspace's
  // path, so that a workspace sent along with a record does not vouch for it.
  private Path ownMark() throws IOException {
    Digest digest = new Digest().add(lab.workspace().root().toRealPath().toString());
    digest.add(lab.digest(record.folder().resolve("plugins")));
    for (Path plugin : PluginCopies.namedIn(record.config(), record.folder())) {
      digest.add(record.folder().relativize(plugin).toString()).add(lab.digest(plugin));
    }
    return lab.workspace().ownPlugins().resolve(digest.hex());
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
    if (present && lab.digest(recorded).equals(input.digest())) {
      return recorded;
    }
    String name = input.location().replaceFirst("(?s).*[/\\\\]", "");
    Optional<Path> found = lab.inputs().findByDigest(input.digest(), name);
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
