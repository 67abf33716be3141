package org.phraselab.runtime.internal.engine.graph;

import com.typesafe.config.Config;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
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
import org.phraselab.runtime.internal.engine.text.TextReader;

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

  /** Opens the workspace in a folder that need not exist. */
  public Engine(Path root, Extensions installed, Workers workers, Progress progress) {
    this(new Workspace(root), installed, workers, progress, Code.installed());
  }

  /** The same, with the code that counts in keys. */
  public Engine(
      Workspace workspace, Extensions installed, Workers workers, Progress progress, Code code) {
    this(
        workspace,
        installed,
        new Services(workers, scratchIn(workspace, workers), progress, TextReader.standard()),
        code);
  }

  /** The same for work with scratch space of its own, which may leave the workspace untouched. */
  public Engine(Path root, Extensions installed, Services services) {
    this(new Workspace(root), installed, services, Code.installed());
  }

  private Engine(Workspace workspace, Extensions installed, Services services, Code code) {
    this.workspace = workspace;
    this.installed = installed;
    this.services = services;
    this.code = code;
    Optional<Path> data =
        Optional.ofNullable(System.getenv("PHRASELAB_DATA"))
            .filter(folder -> !folder.isEmpty())
            .map(folder -> Path.of(folder).toAbsolutePath());
    this.inputs =
        new InputStore(
            workspace.downloads(),
            scratchIn(workspace, services.workers()),
            data,
            services.progress());
  }

  /** All steps together fill at most half of the heap. */
  private static Scratch scratchIn(Workspace workspace, Workers workers) {
    long heap = Runtime.getRuntime().maxMemory();
    return new WorkspaceScratch(workspace, heap / (2L * Math.max(2, stepsAtOnce(workers))));
  }

  private static int stepsAtOnce(Workers workers) {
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

  /** How many steps the heap and the threads allow at once. */
  public int stepsAtOnce() {
    return stepsAtOnce(services.workers());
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

  private record WorkspaceScratch(Workspace workspace, long memoryBudget) implements Scratch {
    @Override
    public Path newFolder() throws IOException {
      return workspace.newFolder();
    }
  }
}
