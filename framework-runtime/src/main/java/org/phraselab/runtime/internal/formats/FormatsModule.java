package org.phraselab.runtime.internal.formats;

import com.google.inject.AbstractModule;
import org.phraselab.api.text.TextFiles;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** Binds the reader through which every format gets its text. */
public final class FormatsModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(TextFiles.class).toInstance(TextReader.standard());
  }
}
