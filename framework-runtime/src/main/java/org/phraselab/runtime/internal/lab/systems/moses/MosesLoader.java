package org.phraselab.runtime.internal.lab.systems.moses;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.typesafe.config.Config;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.formats.moses.MosesEscapes;
import org.phraselab.runtime.internal.formats.moses.ini.MosesIni;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;
import org.phraselab.runtime.internal.smt.decode.ModelTable;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/** Loads Moses models. Their files are converted once, and kept in the workspace's cache. */
public final class MosesLoader {
  private final SystemLoader systems;

  @Inject
  MosesLoader(SystemLoader systems) {
    this.systems = systems;
  }

  /** The system of a {@code moses.ini}, with lines of {@code --set} over it. */
  public TranslationSystem load(MosesIni ini, List<String> sets) throws IOException {
    TranslationSystem system = systems.fromConfig(ini.config(), sets);
    Config amended = LayeredConfig.amend(ini.config(), sets);
    List<ModelTable> tables = system.decoder().model().tables();
    TextProcessor text =
        amended.hasPath("text") || amended.hasPath("corpus")
            ? system.text()
            : TextProcessor.tokenized(line -> words(line, tables));
    return system.with(
        ini.takesPlainText() ? text.spelling(MosesEscapes::escape, MosesEscapes::unescape) : text);
  }

  /** Moses splits at spaces and tabs only. Another space stays within a word that a table has. */
  private static List<String> words(String line, List<ModelTable> tables) {
    List<String> words = new ArrayList<>();
    for (String word : Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings().split(line)) {
      List<String> parts = Tokens.split(word);
      boolean whole =
          !parts.equals(List.of(word))
              && tables.stream().anyMatch(each -> each.table().sourceVocabulary().id(word) >= 0);
      words.addAll(whole ? List.of(word) : parts);
    }
    return words;
  }
}
