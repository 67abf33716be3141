package org.phraselab.runtime.internal.smt.table;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.formats.moses.MosesTableFile;
import org.phraselab.runtime.internal.formats.moses.MosesTableWriter;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** From text and links to a scored table. No file reaches the output before all are complete. */
public final class TableExtraction {
  private static final Logger LOG = LoggerFactory.getLogger(TableExtraction.class);

  private final ExtractionPlan plan;
  private final Services services;

  /** How the table is written. */
  public enum Format {
    MOSES,
    PHRASELAB
  }

  /** Checks a config that has all keys of the {@link #defaults()}. */
  public TableExtraction(Config config, Extensions extensions, Services services) {
    this.plan = ExtractionPlan.of(config, extensions, services);
    this.services = services;
  }

  /** The settings under which the tables are those of Moses' training script. */
  public static Config defaults() {
    return ConfigFactory.parseResources(TableExtraction.class, "defaults.conf");
  }

  /** Writes the files into a folder, in which it replaces only those of the same names. */
  public void run(AlignedText text, Format format, Path output) throws IOException {
    if (Files.exists(output) && !Files.isDirectory(output)) {
      throw new InputException(output + " is a file. Name a folder for the tables.");
    }
    List<AlignedCorpus> alignments = text.read(plan.filter(), services);
    Files.createDirectories(output);
    if (!Files.isWritable(output)) {
      throw new InputException(output + " cannot be written to. Name another folder.");
    }
    Path tableFolder = services.scratch().newFolder();
    CorpusResources resources = new CorpusResources(alignments.get(0), text.reader(), services);
    services
        .workers()
        .run(
            2,
            (task, worker) -> {
              if (task == 0) {
                resources.setPhraseTable(build(alignments, tableFolder));
              } else {
                trainEarly(resources);
              }
            });
    PhraseTable table = resources.phraseTable();
    List<ModelFeature> features = features(resources);
    Path files = format == Format.MOSES ? services.scratch().newFolder() : tableFolder;
    if (format == Format.MOSES) {
      writeMoses(table, features, files);
    } else {
      writeColumns(table, features, files);
    }
    publish(files, output);
  }

  private PhraseTable build(List<AlignedCorpus> alignments, Path folder) throws IOException {
    PhraseTableStore store = plan.store().create(services);
    store.build(TableInput.of(alignments, plan.extractor()), folder);
    PhraseTable table = store.open(folder);
    if (table.size().isEmpty()) {
      throw plan.store()
          .place()
          .error(
              ("'" + plan.store().type() + "' makes its pairs on demand, so there is no table to")
                  + " write. Use it in an experiment.");
    }
    return table;
  }

  /** Word translations are counted on one thread, so that is done beside the table's build. */
  private void trainEarly(CorpusResources resources) throws IOException {
    for (var feature : plan.features().values()) {
      for (var resource : feature.resources()) {
        resources.loadEarly(resource);
      }
    }
  }

  private List<ModelFeature> features(CorpusResources resources) throws IOException {
    List<ModelFeature> features = new ArrayList<>();
    for (var entry : plan.features().entrySet()) {
      Feature declared = entry.getValue().create(services, resources);
      Feature scoring =
          declared instanceof TrainedFeature trained ? resources.train(trained) : declared;
      if (!(scoring instanceof PairFeature)) {
        throw ExtractionPlan.notOfPairs(entry.getValue());
      }
      features.add(new ModelFeature(entry.getKey(), declared, scoring, Optional.empty()));
    }
    return features;
  }

  private void writeMoses(PhraseTable table, List<ModelFeature> features, Path folder)
      throws IOException {
    MosesColumns columns = new MosesColumns(features);
    LOG.info("Scores: {}", String.join(" ", columns.names()));
    new MosesTableWriter(table, services)
        .write(
            List.of(
                new MosesTableFile(
                    folder.resolve("phrase-table.gz"),
                    MosesTableFile.Kind.PHRASES,
                    columns::newScorer),
                new MosesTableFile(
                    folder.resolve("reordering-table.gz"),
                    MosesTableFile.Kind.REORDERING,
                    () -> plan.reordering()::of)));
  }

  private void writeColumns(PhraseTable table, List<ModelFeature> features, Path folder)
      throws IOException {
    for (ModelFeature feature : features) {
      LOG.info("Scoring the pairs with {}", feature.name());
      ScoreColumn.write(
          feature, table, folder.resolve(feature.name() + ".scores"), services.workers());
    }
  }

  /** A move between file systems is a copy, so each file arrives under another name first. */
  private static void publish(Path from, Path to) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(from)) {
      files = all.filter(Files::isRegularFile).map(from::relativize).sorted().toList();
    }
    try {
      for (Path file : files) {
        Files.createDirectories(to.resolve(file).getParent());
        Files.move(from.resolve(file), partial(to, file), REPLACE_EXISTING);
      }
      for (Path file : files) {
        Files.move(partial(to, file), to.resolve(file), ATOMIC_MOVE);
      }
    } finally {
      for (Path file : files) {
        Files.deleteIfExists(partial(to, file));
      }
    }
  }

  private static Path partial(Path folder, Path file) {
    return folder.resolve(file + ".partial");
  }
}
