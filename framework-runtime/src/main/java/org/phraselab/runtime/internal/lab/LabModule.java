package org.phraselab.runtime.internal.lab;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import org.phraselab.runtime.internal.engine.cache.Workspace;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.study.Studies;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;

/** Binds the records of the workspace, and what runs, reruns and loads them. */
public final class LabModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(Studies.class);
    bind(SystemLoader.class);
  }

  @Provides
  RecordStore records(Workspace workspace) {
    return new RecordStore(workspace.root());
  }
}
