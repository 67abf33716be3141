package org.phraselab.runtime.internal.engine;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.text.TextFiles;
import org.phraselab.runtime.internal.engine.cache.Workspace;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Code;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.inputs.InputStore;

/**
 * Opens a workspace, whose folder need not exist. It needs the {@link Extensions}, {@link Workers},
 * {@link Progress} and {@link TextFiles} from the layers above.
 */
public final class EngineModule extends AbstractModule {
  private final Path root;

  public EngineModule(Path root) {
    this.root = root;
  }

  private record WorkspaceScratch(Workspace workspace, long memoryBudget) implements Scratch {
    @Override
    public Path newFolder() throws IOException {
      return workspace.newFolder();
    }
  }

  @Override
  protected void configure() {
    bind(Workspace.class).toInstance(new Workspace(root));
    bind(Code.class).toProvider(Code::installed).in(Singleton.class);
    bind(Engine.class).in(Singleton.class);
  }

  @Provides
  Services services(Workspace workspace, Workers workers, Progress progress, TextFiles files) {
    return new Services(workers, scratch(workspace, workers), progress, files);
  }

  @Provides
  InputStore inputs(Workspace workspace, Workers workers, Progress progress) {
    Optional<Path> data =
        Optional.ofNullable(System.getenv("PHRASELAB_DATA"))
            .filter(folder -> !folder.isEmpty())
            .map(folder -> Path.of(folder).toAbsolutePath());
    return new InputStore(workspace.downloads(), scratch(workspace, workers), data, progress);
  }

  /** All steps together fill at most half of the heap. */
  private static Scratch scratch(Workspace workspace, Workers workers) {
    long heap = Runtime.getRuntime().maxMemory();
    return new WorkspaceScratch(workspace, heap / (2L * Math.max(2, Engine.stepsAtOnce(workers))));
  }
}
