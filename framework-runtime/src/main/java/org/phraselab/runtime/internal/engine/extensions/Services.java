package org.phraselab.runtime.internal.engine.extensions;

import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.text.TextFiles;

/** What an extension's constructor may ask for, besides its settings. */
public record Services(Workers workers, Scratch scratch, Progress progress, TextFiles textFiles) {
  /** The same services with other threads. */
  public Services withWorkers(Workers others) {
    return new Services(others, scratch, progress, textFiles);
  }
}
