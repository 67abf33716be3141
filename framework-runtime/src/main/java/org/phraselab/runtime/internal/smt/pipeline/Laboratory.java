package org.phraselab.runtime.internal.smt.pipeline;

import com.typesafe.config.Config;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.engine.cache.Workspace;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.engine.inputs.InputStore;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.lab.records.RecordStore;

/** An open workspace with the threads, plugins and memory that work in it may use. */
public final class Laboratory implements Closeable {
  private static final long MIN_HEAP_FOR_TWO_STEPS = 400L << 20;
  private static final long HEAP_FOR_A_FURTHER_STEP = 2L << 30;

  private final Workspace workspace;
  private final Extensions installed;
  private final Services services;
  private final InputStore inputs;
  private final int stepsAtOnce;

  /** Opens the workspace in a folder that need not exist. */
  public Laboratory(Path root, Extensions installed, Workers workers, Progress progress) {
    this.workspace = new Workspace(root);
    this.installed = installed;
    long heap = Runtime.getRuntime().maxMemory();
    long room = heap < MIN_HEAP_FOR_TWO_STEPS ? 1 : Math.max(2, heap / HEAP_FOR_A_FURTHER_STEP);
    this.stepsAtOnce = (int) Math.min(workers.threads(), room);
    // All steps together fill at most half of the heap.
    Scratch scratch = new WorkspaceScratch(workspace, heap / (2L * Math.max(2, stepsAtOnce)));
    this.services = new Services(workers, scratch, progress, TextReader.standard());
    Optional<Path> data =
        Optional.ofNullable(System.getenv("PHRASELAB_DATA"))
            .filter(folder -> !folder.isEmpty())
            .map(folder -> Path.of(folder).toAbsolutePath());
    this.inputs = new InputStore(workspace.downloads(), scratch, data, progress);
  }

  public Workspace workspace() {
    return workspace;
  }

  public RecordStore records() {
    return new RecordStore(workspace.root());
  }

  public Services services() {
    return services;
  }

  public InputStore inputs() {
    return inputs;
  }

  /** How many steps the heap and the threads allow at once. */
  public int stepsAtOnce() {
    return stepsAtOnce;
  }

  /** The installed extensions, and those of the config's {@code plugins.paths}. */
  public Extensions extensions(Config config) {
    return installed.with(Extensions.pathsIn(config), workspace.root());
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
      Digest digest = new Digest();
      for (Map.Entry<String, Path> file : FileTrees.files(path.toRealPath()).entrySet()) {
        digest.add(file.getKey()).add(workspace.digests().of(file.getValue()));
      }
      return digest.hex();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    workspace.close();
  }

  private record WorkspaceScratch(Workspace workspace, long memoryBudget) implements Scratch {
    @Override
    public Path newFolder() throws IOException {
      return workspace.newFolder();
    }
  }
}
