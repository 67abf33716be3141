package org.phraselab.runtime.internal.smt.ready;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.text.PairFilter;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.moses.MosesTableFile;
import org.phraselab.runtime.internal.formats.moses.MosesTableWriter;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.phraselab.runtime.internal.smt.score.FeatureSetup;
import org.phraselab.runtime.internal.smt.score.FeatureSteps;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;
import org.phraselab.runtime.internal.smt.table.TableSetup;
import org.phraselab.runtime.internal.smt.table.TableSteps;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The graph of the command {@code extract}: from tokenized text and links to a scored table. */
public final class TableExtraction {
  private static final Logger LOG = LoggerFactory.getLogger(TableExtraction.class);

  private final Graph graph;
  private final TableSteps table;
  private final List<FeatureSteps> features;
  private final PlannedBlock<ReorderingScores> reordering;

  /** How the table is written. */
  public enum Format {
    MOSES,
    PHRASELAB
  }

  /**
   * Checks a config that has all keys of the {@link #defaults()}, and plans.
   *
   * @param links a file of links for each alignment of the pairs
   */
  public TableExtraction(
      SetupReader config, TextReader reader, Input<ParallelCorpus> pairs, List<Path> links) {
    graph = config.graph();
    Block top = config.top();
    top.block("text").allowOnly(List.of("filter"));
    ReadyText text =
        new ReadyText(
            graph,
            reader,
            pairs,
            config.extension(PairFilter.class, top.block("text").get("filter")));
    TableSetup setup =
        new TableSetup(
            TableSetup.MAIN,
            Optional.empty(),
            links.stream().map(text::linkedBy).toList(),
            config.extension(Extractor.class, top.get("extractor")),
            config.extension(PhraseTableStore.class, top.get("phrase-table")),
            false);
    List<FeatureSetup> given = FeatureSetup.readPlain(config);
    reordering =
        PlannedBlock.alone(graph, config.settings(ReorderingScores.class, top.block("reordering")));
    config.probeAll();
    given.forEach(feature -> requireOfPairs(feature, graph.probe(feature.feature())));
    table = new TableSteps(graph, setup, text.filteredThroughout());
    features = given.stream().map(each -> new FeatureSteps(graph, each, List.of(table))).toList();
  }

  /** The settings under which the tables are those of Moses' training script. */
  public static Config defaults() {
    return ConfigFactory.parseResources(TableExtraction.class, "defaults.conf");
  }

  private static void requireOfPairs(FeatureSetup setup, Feature feature) {
    if (feature.isSparse()
        || !(feature instanceof PairFeature || feature instanceof TrainedFeature)) {
      throw setup
          .feature()
          .place()
          .error(
              ("'"
                      + setup.feature().type()
                      + "' does not give each phrase pair a fixed list of scores,")
                  + " so a table cannot hold it. Use it in an experiment.");
    }
  }

  /** The steps whose files, taken together, are the table in a format. */
  public List<Step> steps(Format format) {
    Recipe recipe = graph.step("write", "table").with("format", format).reading(table.table());
    features.forEach(
        feature -> recipe.with("feature", feature.setup().name()).reading(feature.loaded()));
    return format == Format.MOSES
        ? List.of(recipe.using(reordering).build(folders -> writeMoses(folders.output())))
        : List.of(table.step(), recipe.build(folders -> writeColumns(folders.output())));
  }

  private PhraseTable listedTable() throws IOException {
    PhraseTable pairs = table.table().open();
    if (pairs.size().isEmpty()) {
      Configured<PhraseTableStore> store = table.setup().store();
      throw store
          .place()
          .error(
              ("'" + store.type() + "' makes its pairs on demand, so there is no table to")
                  + " write. Use it in an experiment.");
    }
    return pairs;
  }

  private List<ModelFeature> loadedFeatures() throws IOException {
    List<ModelFeature> loaded = new ArrayList<>();
    for (FeatureSteps steps : features) {
      ModelFeature feature = steps.loaded().open();
      requireOfPairs(steps.setup(), feature.scoring());
      loaded.add(feature);
    }
    return loaded;
  }

  private void writeMoses(Path folder) throws IOException {
    PhraseTable pairs = listedTable();
    MosesColumns columns = new MosesColumns(loadedFeatures());
    ReorderingScores orientations = reordering.create();
    LOG.info("Scores: {}", String.join(" ", columns.names()));
    new MosesTableWriter(pairs, graph.services())
        .write(
            List.of(
                new MosesTableFile(
                    folder.resolve("phrase-table.gz"),
                    MosesTableFile.Kind.PHRASES,
                    columns::newScorer),
                new MosesTableFile(
                    folder.resolve("reordering-table.gz"),
                    MosesTableFile.Kind.REORDERING,
                    () -> orientations::of)));
  }

  private void writeColumns(Path folder) throws IOException {
    PhraseTable pairs = listedTable();
    for (ModelFeature feature : loadedFeatures()) {
      LOG.info("Scoring the pairs with {}", feature.name());
      ScoreColumn.write(
          feature, pairs, folder.resolve(feature.name() + ".scores"), graph.services().workers());
    }
  }
}
