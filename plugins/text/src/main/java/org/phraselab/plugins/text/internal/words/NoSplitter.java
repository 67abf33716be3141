package org.phraselab.plugins.text.internal.words;

import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.text.Splitter;

/** Leaves words whole. */
@Extension
@ExtensionType(name = "none", summary = "Leaves words whole.")
public final class NoSplitter implements Splitter {
  @Override
  public Model load(Path folder) {
    return List::of;
  }
}
