package org.phraselab.runtime.internal.engine.graph;

import com.typesafe.config.Config;
import jakarta.inject.Inject;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.engine.cache.Workspace;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.engine.inputs.InputStore;

/** An open workspace with the threads, plugins and memory that work in it may use. */
public final class Engine implements Closeable {
  private static final long MIN_HEAP_FOR_TWO_STEPS = 400L << 20;
  private static final long HEAP_FOR_A_FURTHER_STEP = 2L << 30;

  private final Workspace workspace;
  private final Extensions installed;
  private final Services services;
  private final InputStore inputs;

  private final Code code;
  private final Owner owner = new Owner();

  @Inject
  Engine(
      Workspace workspace, Extensions installed, Services services, InputStore inputs, Code code) {
    this.workspace = workspace;
    this.installed = installed;
    this.services = services;
    this.inputs = inputs;
    this.code = code;
  }

  /** How many steps the heap and these threads allow at once. */
  public static int stepsAtOnce(Workers workers) {
    long heap = Runtime.getRuntime().maxMemory();
    long room = heap < MIN_HEAP_FOR_TWO_STEPS ? 1 : Math.max(2, heap / HEAP_FOR_A_FURTHER_STEP);
    return (int) Math.min(workers.threads(), room);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Code code() {
    return code;
  }

  /** Owns the extensions that outlive a step: probes, and trained resources. */
  Owner owner() {
    return owner;
  }

  public Services services() {
    return services;
  }

  public InputStore inputs() {
    return inputs;
  }

  /** The installed extensions, and those of the config's {@code plugins.paths}. */
  public Extensions extensions(Config config) {
    return installed.with(Extensions.pathsIn(config), workspace.root());
  }

  /** Starts a further call of the library. Plugins and data may have been edited since the last. */
  public void lookAgain() {
    installed.lookAgain();
    inputs.lookAgain();
  }

  /** The file that a corpus key names. What a pipe gives is saved, so that it can be read again. */
  public Path locate(Place place) {
    try {
      return inputs
          .fetch(new FileSpec.Local(place.toString(), place.path(), Optional.empty()))
          .path();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The SHA-256 of a file, or one digest of the names and bytes of a folder's files. */
  public String digest(Path path) {
    try {
      if (Files.isRegularFile(path)) {
        return workspace.digests().of(path);
      }
      if (Files.exists(path) && !Files.isDirectory(path)) {
        throw new InputException(
            path + " is a pipe or a device, which only a corpus may be. Save it to a file first.");
      }
      return digest(FileTrees.reachable(path, this::isWorkspace));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Whether that is a digest. Release 0.1.0 left out what lies behind symbolic links to folders.
   */
  public boolean hasDigest(Path path, String digest) throws IOException {
    return digest(path).equals(digest)
        || (Files.isDirectory(path) && digest(FileTrees.files(path.toRealPath())).equals(digest));
  }

  /** A folder that a setting names may hold the workspace, which is no input. */
  private boolean isWorkspace(Path folder) {
    try {
      return Files.isSameFile(folder, workspace.root());
    } catch (IOException e) {
      return false;
    }
  }

  private String digest(SortedMap<String, Path> files) throws IOException {
    Digest digest = new Digest();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      digest.add(file.getKey()).add(workspace.digests().of(file.getValue()));
    }
    return digest.hex();
  }

  @Override
  public void close() throws IOException {
    try (workspace) {
      owner.close();
    }
  }
}
