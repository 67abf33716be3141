package org.phraselab.runtime.internal.formats.moses.ini;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.TextFiles;

/** The lines {@code NAME= 0.1 0.2} of {@code [weight]}, and of a {@code [weight-file]}. */
final class IniWeights {
  private final Map<String, IniLine> unused = new LinkedHashMap<>();

  IniWeights(IniSections ini, TextFiles files) throws IOException {
    List<IniLine> lines = new ArrayList<>(ini.lines("weight"));
    for (IniLine file : ini.lines("weight-file")) {
      lines.addAll(IniSections.lines(IniPaths.find(file.text(), file), files, new ArrayList<>()));
    }
    for (IniLine line : lines) {
      int equals = line.text().indexOf('=');
      if (equals <= 0) {
        throw line.error(
            ("expected dense weights, as in 'LM0= 0.5', but found " + IniLine.quoted(line.text()))
                + ". Sparse features cannot be read: remove them.");
      }
      String name = line.text().substring(0, equals).strip();
      if (unused.put(name, line) != null) {
        throw line.error(IniLine.quoted(name) + " has weights already. Remove one of the lines.");
      }
    }
  }

  boolean has(IniFeature feature) {
    return unused.containsKey(feature.name());
  }

  /** The weights of a feature with this many scores. */
  List<Double> take(IniFeature feature, int scores) {
    IniLine line = unused.remove(feature.name());
    String named = IniLine.quoted(feature.name());
    if (line == null) {
      throw feature.error(named + " has no weights. Add a line for it under [weight].");
    }
    List<String> words = Tokens.split(line.text().substring(line.text().indexOf('=') + 1));
    if (words.size() != scores) {
      throw line.error(
          named
              + " has "
              + scores
              + " scores, but "
              + words.size()
              + " weights. Give one for each.");
    }
    return words.stream().map(line::real).toList();
  }

  /** Refuses weights that no feature took. */
  void checkAllTaken() {
    unused.forEach(
        (name, line) -> {
          throw line.error(
              "no feature is named " + IniLine.quoted(name) + ". Mend or remove this line.");
        });
  }
}
