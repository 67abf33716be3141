package org.phraselab.runtime.internal.app;

import com.google.inject.AbstractModule;
import java.nio.file.Path;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.engine.EngineModule;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.formats.FormatsModule;
import org.phraselab.runtime.internal.lab.LabModule;
import org.phraselab.runtime.internal.smt.SmtModule;

/** The five layers together, for one workspace. Whoever asks for its {@link Engine} closes that. */
public final class AppModule extends AbstractModule {
  private final Path workspace;
  private final Extensions extensions;
  private final Workers workers;
  private final Progress progress;

  public AppModule(Path workspace, Extensions extensions, Workers workers, Progress progress) {
    this.workspace = workspace;
    this.extensions = extensions;
    this.workers = workers;
    this.progress = progress;
  }

  @Override
  protected void configure() {

    bind(Extensions.class).toInstance(extensions);
    bind(Workers.class).toInstance(workers);
    bind(Progress.class).toInstance(progress);
    install(new LabModule());
    install(new SmtModule());
    install(new FormatsModule());
    install(new EngineModule(workspace));
  }
}
