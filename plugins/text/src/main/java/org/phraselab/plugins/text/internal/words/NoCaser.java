package org.phraselab.plugins.text.internal.words;

import java.nio.file.Path;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.text.Caser;

/** Leaves case alone. */
@Extension
@ExtensionType(name = "none", summary = "Leaves letter case as it is.")
public final class NoCaser implements Caser {
  @Override
  public Model load(Path folder) {
    return tokens -> tokens;
  }
}
