package org.phraselab.runtime.internal.lab.systems.moses;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.typesafe.config.Config;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.formats.moses.ArpaFile;
import org.phraselab.runtime.internal.formats.moses.MosesEscapes;
import org.phraselab.runtime.internal.formats.moses.MosesTableFile;
import org.phraselab.runtime.internal.formats.moses.MosesTableWriter;
import org.phraselab.runtime.internal.formats.moses.ini.MosesIni;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.ModelTable;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a system as text tables, ARPA files and a {@code moses.ini} with relative paths. */
public final class MosesExport {
  private static final Logger LOG = LoggerFactory.getLogger(MosesExport.class);
  private static final String FACTORS = "input-factor=0 output-factor=0";
  private static final int ANY_LENGTH = 1000;

  private final Model model;
  private final List<ExportedFeature> features;
  private final Services services;
  private final Path folder;
  private final IniText ini = new IniText();
  private final List<ReorderingFile> reorderingFiles = new ArrayList<>();
  private final ExportedNames names;
  private int arpaFiles;

  private record ReorderingFile(Path path, MosesFeature.Reordering feature) {}

  private MosesExport(TranslationSystem system, Config config, Services services, Path folder) {
    this.model = system.decoder().model();
    this.features = ExportedFeature.allOf(model, system.decoder().weights());
    this.names = new ExportedNames(features, model.tables().size(), config);
    this.services = services;
    this.folder = folder;
  }

  /**
   * Fills an empty folder.
   *
   * @param config the system's config
   */
  public static void write(TranslationSystem system, Config config, Services services, Path folder)
      throws IOException {
    MosesExport export = new MosesExport(system, config, services, folder);
    export.checkTables();
    export.addComments(Differences.of(system, export.features));
    export.addMapping();
    export.addSearch(config.getConfig("search"), system.decoder().distortionLimit());
    export.ini.feature(
        "UnknownWordPenalty", ExportedNames.UNKNOWN_WORDS, List.of(export.model.copyWeight()));
    for (ExportedFeature feature : export.features) {
      if (feature.inMoses().isPresent()) {
        export.addFeature(feature, feature.inMoses().get());
      }
    }
    export.addTables();
    Files.writeString(folder.resolve("moses.ini"), export.ini.toString());
  }

  private void checkTables() {
    for (ModelTable table : model.tables()) {
      if (table.table().size().isEmpty()) {
        throw new InputException(
            ("The phrase table '" + table.name() + "' makes its pairs on demand, and Moses needs")
                + " them listed. Export a run whose tables have the type 'stored'.");
      }
    }
  }

  private void addComments(List<String> differences) {
    ini.comment(MosesIni.EXPORT_COMMENT);
    differences.forEach(this::notice);
    names.changes().forEach(this::notice);
    if (model.tables().stream()
        .map(ModelTable::table)
        .anyMatch(t -> needsEscapes(t.sourceVocabulary()) || needsEscapes(t.targetVocabulary()))) {
      ini.comment("# Bars and brackets are escaped in these files. Escape Moses' input likewise.");
      ini.comment(MosesIni.PLAIN_TEXT_COMMENT);
    }
  }

  private void notice(String difference) {
    LOG.warn("{}", difference);
    ini.comment("# " + difference);
  }

  private static boolean needsEscapes(Vocabulary words) {
    return IntStream.range(0, words.size())
        .mapToObj(words::word)
        .anyMatch(word -> !MosesEscapes.escape(word).equals(word));
  }

  private void addMapping() {
    ini.add("input-factors", 0);
    boolean anyBackoff = model.tables().stream().anyMatch(ModelTable::backoff);
    for (int table = 0; table < model.tables().size(); table++) {
      ini.add("mapping", table + " T " + table);
      if (anyBackoff) {
        ini.add("decoding-graph-backoff", model.tables().get(table).backoff() ? ANY_LENGTH : 0);
      }
    }
  }

  private void addSearch(Config search, int distortionLimit) {
    ini.add("distortion-limit", distortionLimit);
    if (search.hasPath("stack-size")) {
      ini.add("search-algorithm", 0);
      ini.add("stack", search.getInt("stack-size"));
    } else if (search.hasPath("pop-limit")) {
      ini.add("search-algorithm", 1);
      ini.add("cube-pruning-pop-limit", search.getInt("pop-limit"));
    }
  }

  private void addFeature(ExportedFeature feature, MosesFeature inMoses) throws IOException {
    if (inMoses instanceof MosesFeature.Plain plain) {
      String kind =
          switch (plain) {
            case WORD_PENALTY -> "WordPenalty";
            case PHRASE_PENALTY -> "PhrasePenalty";
            case DISTORTION -> "Distortion";
          };
      addLine(kind, feature);
    } else if (inMoses instanceof MosesFeature.TargetNgrams ngrams) {
      String file = numbered("lm", arpaFiles++) + ".arpa.gz";
      ArpaFile.writeForMoses(ngrams.model(), folder.resolve(file));
      String order = "order=" + Math.max(2, ngrams.model().order());
      addLine("KENLM", feature, "factor=0", "path=" + file, order);
    } else if (inMoses instanceof MosesFeature.Reordering reordering) {
      String file = numbered("reordering-table", reorderingFiles.size()) + ".gz";
      reorderingFiles.add(new ReorderingFile(folder.resolve(file), reordering));
      addLine(
          "LexicalReordering",
          feature,
          "num-features=" + feature.weights().size(),
          "type=" + reordering.type() + "-allff",
          FACTORS,
          "path=" + file);
    }
  }

  private void addLine(String kind, ExportedFeature feature, String... arguments) {
    String held = names.tuneable(List.of(feature), this::notice);
    ini.feature(
        kind, names.of(feature), feature.weights(), (String.join(" ", arguments) + held).strip());
  }

  private void addTables() throws IOException {
    List<TableColumns> columns = new ArrayList<>();
    for (ModelTable table : model.tables()) {
      TableColumns own = new TableColumns(table, features, services.workers());
      String name = ExportedNames.ofTable(columns.size());
      ini.comment("# The scores of " + name + ": " + String.join(" ", own.names()));
      ini.feature(
          "PhraseDictionaryMemory",
          name,
          own.weights(),
          "num-features=" + own.weights().size(),
          "path=" + phraseFile(columns.size()),
          FACTORS,
          "table-limit=" + table.limit() + names.tuneable(own.features(), this::notice));
      columns.add(own);
    }
    // Of several reordering lines for a pair the last one counts, so the first table goes last.
    for (int table = columns.size() - 1; table >= 0; table--) {
      writeTable(table, columns.get(table));
    }
  }

  private void writeTable(int number, TableColumns columns) throws IOException {
    List<MosesTableFile> files = new ArrayList<>();
    for (ReorderingFile file : reorderingFiles) {
      files.add(
          new MosesTableFile(
              services.scratch().newFolder().resolve("part"),
              MosesTableFile.Kind.REORDERING,
              () -> file.feature().scores().andThen(MosesExport::probabilities)));
    }
    files.add(
        new MosesTableFile(
            folder.resolve(phraseFile(number)),
            MosesTableFile.Kind.PHRASES,
            columns::probabilities));
    new MosesTableWriter(model.tables().get(number).table(), services).write(files);
    for (int i = 0; i < reorderingFiles.size(); i++) {
      try (OutputStream out =
          Files.newOutputStream(reorderingFiles.get(i).path(), CREATE, APPEND)) {
        Files.copy(files.get(i).path(), out);
      }
    }
  }

  private static double[] probabilities(float[] logarithms) {
    return IntStream.range(0, logarithms.length)
        .mapToDouble(i -> StableMath.exp(logarithms[i]))
        .toArray();
  }

  private static String phraseFile(int table) {
    return numbered("phrase-table", table) + ".gz";
  }

  private static String numbered(String name, int number) {
    return number == 0 ? name : name + number;
  }
}
