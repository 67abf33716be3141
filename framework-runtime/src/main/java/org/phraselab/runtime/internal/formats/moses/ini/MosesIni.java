package org.phraselab.runtime.internal.formats.moses.ini;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phraselab.api.InputException;
import org.phraselab.api.text.TextFiles;

/**
 * A phrase-based, single-factor Moses model as the config of a system. Features keep their names,
 * and words stay as the files spell them.
 */
public final class MosesIni {
  /** A comment which says that the model's users have not escaped their bars and brackets. */
  public static final String PLAIN_TEXT_COMMENT = "# phraselab: plain text";

  /** The first line of an export. */
  public static final String EXPORT_COMMENT =
      "# Exported by Phraselab. In this folder, run: moses2 -f moses.ini";

  private static final int DEFAULT_MAX_LENGTH = 20;

  private final IniSections ini;
  private final IniWeights weights;
  private final Map<String, List<Integer>> untuneable = new TreeMap<>();
  private final List<IniTable> tables = new ArrayList<>();
  private final List<IniReordering> reorderings = new ArrayList<>();
  private final Map<String, Object> features = new TreeMap<>();
  private final Map<String, Object> config = new TreeMap<>();

  private MosesIni(IniSections ini, IniWeights weights) {
    this.ini = ini;
    this.weights = weights;
  }

  /** Reads and checks the file, but not yet the models that it names. */
  public static MosesIni read(Path file, TextFiles files) throws IOException {
    IniSections sections = IniSections.read(file, files);
    Refusals.checkSections(sections);
    MosesIni model = new MosesIni(sections, new IniWeights(sections, files));
    model.config.put("search", IniSearch.search(sections));
    model.config.put("decision", IniSearch.decision(sections));
    List<IniFeature> features = IniFeature.readAll(sections);
    for (IniFeature feature : features) {
      model.add(feature, files);
    }
    if (model.tables.isEmpty()) {
      throw new InputException(
          file + " names no phrase table. Add a PhraseDictionaryMemory line under [feature].");
    }
    model.addTables(DecodingPath.readAll(sections, model.tables));
    model.weights.checkAllTaken(features);
    model.config.put("features", model.features);
    return model;
  }

  /** The config, with absolute paths. */
  public Config config() {
    return ConfigValueFactory.fromMap(config).toConfig();
  }

  /** Whether the file has the {@link #PLAIN_TEXT_COMMENT}. */
  public boolean takesPlainText() {
    return ini.hasComment(PLAIN_TEXT_COMMENT);
  }

  /** By feature, the places of the scores that Moses leaves out of n-best lists. */
  public Map<String, List<Integer>> untuneable() {
    return Map.copyOf(untuneable);
  }

  private void add(IniFeature feature, TextFiles files) throws IOException {
    Optional<Map<String, Object>> plain = IniTypes.find("plain", feature.kind());
    Optional<Map<String, Object>> ngrams = IniTypes.find("language-models", feature.kind());
    Optional<Map<String, Object>> sparse = IniTypes.find("sparse", feature.kind());
    if (plain.isPresent()) {
      feature.allowOnly();
      addDense(feature, plain.get(), 1, Map.of());
    } else if (ngrams.isPresent()) {
      addDense(feature, ngrams.get(), 1, Map.of("arpa", arpa(feature, files).toString()));
    } else if (sparse.isPresent()) {
      IniWords.addLists(feature, sparse.get());
      sparse.get().put("weights", weights.takeSparse(feature));
      addBlock(feature, sparse.get(), 0);
    } else {
      addOther(feature);
    }
  }

  private void addOther(IniFeature feature) {
    switch (feature.kind()) {
      case "UnknownWordPenalty" -> {
        feature.allowOnly();
        if (weights.has(feature)) {
          config.put("unknown-word-weight", weights.take(feature, 1).get(0));
        }
      }
      case "PhraseDictionaryMemory" -> tables.add(IniTable.of(feature));
      case "LexicalReordering" -> reorderings.add(IniReordering.of(feature));
      default -> throw Refusals.feature(feature);
    }
  }

  private static Path arpa(IniFeature feature, TextFiles files) throws IOException {
    feature.withoutUnused(List.of("oov-feature")).allowOnly("path", "order", "lazyken", "load");
    Path arpa = IniPaths.findArpa(feature.required("path"), feature.line());
    // KenLM ignores the argument too.
    if (!feature.kind().equals("KENLM") && feature.arguments().containsKey("order")) {
      int order = IniPaths.order(arpa, files);
      if (feature
          .integer("order", 0, Integer.MAX_VALUE)
          .filter(n -> n > 0 && n < order)
          .isPresent()) {
        feature.line().notice("the model is used at the file's own order, " + order + ".");
      }
    }
    return arpa;
  }

  private void addDense(
      IniFeature feature, Map<String, Object> block, int scores, Map<String, ?> settings) {
    block.putAll(settings);
    block.put("weights", weights.take(feature, scores));
    addBlock(feature, block, scores);
  }

  private void addBlock(IniFeature feature, Map<String, Object> block, int scores) {
    // Moses allows any name, and we allow those that are safe in a file's name.
    String name = feature.name().replaceAll("[^\\p{L}\\p{N}_-]|^-|^$", "_");
    untuneable.put(name, feature.untuneable(scores));
    if (features.put(name, block) != null) {
      throw feature.error("two features would be named " + IniLine.quoted(name) + ". Rename one.");
    }
  }

  /** Each path is one table of ours. Reordering scores have the same places in all of them. */
  private void addTables(List<DecodingPath> paths) {
    int reorderingFrom = paths.stream().mapToInt(DecodingPath::scores).max().orElseThrow();
    Map<String, Object> further = new TreeMap<>();
    for (int number = 0; number < paths.size(); number++) {
      DecodingPath path = paths.get(number);
      String name = number == 0 ? "main" : "path" + number;
      Map<String, Object> table = table(path, reorderingFrom);
      if (number == 0) {
        config.put("phrase-table", table);
      } else {
        table.put("mode", path.backoff() > 0 ? "backoff" : "either");
        further.put(name, table);
      }
      int first = 0;
      for (IniTable each : path.tables()) {
        Map<String, ?> settings = Map.of("first", first, "count", each.scores(), "table", name);
        addDense(each.feature(), IniTypes.part("table-scores"), each.scores(), settings);
        first += each.scores();
      }
    }
    config.put("phrase-tables", further);
    int first = reorderingFrom;
    for (IniReordering each : reorderings) {
      addDense(
          each.feature(), IniTypes.part("reordering-scores"), each.scores(), each.settings(first));
      first += each.scores();
    }
  }

  private Map<String, Object> table(DecodingPath path, int reorderingFrom) {
    int maxLength = ini.integer("max-phrase-length", 1, Short.MAX_VALUE).orElse(DEFAULT_MAX_LENGTH);
    Map<String, Object> table = IniTypes.part("table");
    table.put("tables", path.tables().stream().map(IniTable::tableEntry).toList());
    table.put("reordering", reorderings.stream().map(IniReordering::tableEntry).toList());
    table.put("reordering-from", reorderingFrom);
    table.put("max-length", path.backoff() > 0 ? Math.min(path.backoff(), maxLength) : maxLength);

    table.put("limit", path.limit());
    return table;
  }
}
