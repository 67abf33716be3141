package org.phraselab.runtime.internal.formats.moses.ini;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

/**
 * The lines {@code NAME= 0.1 0.2} of {@code [weight]}, and the lines {@code NAME 0.1} of a {@code
 * [weight-file]}. A sparse weight is named after its feature: {@code FEATURE_score}. As in Moses, a
 * later line replaces an earlier one, and {@code [weight]} overrules the file.
 */
final class IniWeights {
  private final Map<String, Entry> unused = new LinkedHashMap<>();

  private record Entry(IniLine line, List<String> values, boolean inFile) {}

  IniWeights(IniSections ini, TextFiles files) throws IOException {
    for (IniLine name : ini.value("weight-file").stream().toList()) {
      var file = IniPaths.find(name.text(), name);
      try (Lines lines = files.open(file)) {
        // Here # begins a comment only at the start of a line, since a word may hold one.
        for (String text = lines.next(); text != null; text = lines.next()) {
          if (!text.isBlank() && !text.startsWith("#")) {
            add(new IniLine(file, lines.number(), text), true);
          }
        }
      }
    }
    ini.lines("weight").forEach(line -> add(line, false));
  }

  private void add(IniLine line, boolean inFile) {
    String text = String.join(" ", line.words());
    // A name may hold an equals sign, as in WT_=~= 0.5; a number never does.
    int equals = text.lastIndexOf('=');
    int space = text.indexOf(' ');
    boolean bare =
        inFile && space > 0 && (equals < space - 1 || text.substring(0, space).matches(".*[_~]="));
    int end = bare ? space : equals;
    if (end <= 0) {
      throw line.error(
          "expected weights, as in 'LM0= 0.5', but found " + IniLine.quoted(text) + ".");
    }
    List<String> values = IniLine.words(text.substring(end + 1));
    unused.put(text.substring(0, end).strip(), new Entry(line, values, bare));
  }

  boolean has(IniFeature feature) {
    return unused.containsKey(feature.name());
  }

  /** The weights of a feature with this many scores. */
  List<Double> take(IniFeature feature, int scores) {
    Entry entry = unused.remove(feature.name());
    if (entry == null) {
      throw feature.error(
          IniLine.quoted(feature.name()) + " has no weights. Add a line for it under [weight].");
    }
    return values(feature.name(), entry, scores);
  }

  /** The weights of a sparse feature, by the names of its scores. */
  Map<String, Double> takeSparse(IniFeature feature) {
    String prefix = feature.name() + "_";
    Map<String, Double> weights = new TreeMap<>();
    unused.forEach(
        (name, entry) -> {
          if (name.startsWith(prefix)) {
            weights.put(name.substring(prefix.length()), values(name, entry, 1).get(0));
          }
        });
    unused.keySet().removeIf(name -> name.startsWith(prefix));
    return weights;
  }

  private static List<Double> values(String name, Entry entry, int scores) {
    if (entry.values().size() != scores) {
      throw entry
          .line()
          .error(
              (IniLine.quoted(name) + " has " + scores + " scores, but " + entry.values().size())
                  + " weights. Give one for each.");
    }
    return entry.values().stream().map(entry.line()::real).toList();
  }

  /** Refuses weights that no feature took, except those that Moses would not use either. */
  void checkAllTaken(List<IniFeature> features) {
    unused.forEach(
        (name, entry) -> {
          boolean ofDense = features.stream().anyMatch(each -> name.startsWith(each.name() + "_"));
          if (ofDense && values(name, entry, 1).get(0) != 0) {
            throw entry
                .line()
                .error(
                    (IniLine.quoted(name) + " weighs a sparse score of a table or another dense")
                        + " feature, and those are not read. Remove the line to do without it.");
          }
          if (!ofDense && !entry.inFile()) {
            throw entry
                .line()
                .error(
                    "no feature is named " + IniLine.quoted(name) + ". Mend or remove this line.");
          }
        });
  }
}
