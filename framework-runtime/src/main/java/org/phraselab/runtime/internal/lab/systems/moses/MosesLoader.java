package org.phraselab.runtime.internal.lab.systems.moses;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.formats.moses.MosesEscapes;
import org.phraselab.runtime.internal.formats.moses.ini.MosesIni;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/** Loads Moses models. Their files are converted once, and kept in the workspace's cache. */
public final class MosesLoader {
  private final Engine engine;

  public MosesLoader(Engine engine) {
    this.engine = engine;
  }

  /** The system of a {@code moses.ini}, with lines of {@code --set} over it. */
  public TranslationSystem load(Path file, List<String> sets) throws IOException {
    MosesIni ini = MosesIni.read(file, engine.services().textFiles());
    TranslationSystem system = new SystemLoader(engine).fromConfig(ini.config(), sets);
    if (!ini.takesPlainText()) {
      return system;
    }
    TextProcessor text = system.text().spelling(MosesEscapes::escape, MosesEscapes::unescape);
    return system.with(text);
  }
}
