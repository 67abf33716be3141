package org.phraselab.runtime.internal.smt.decode;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.api.feature.Feature;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.phraselab.runtime.internal.smt.score.FeatureSetup;
import org.phraselab.runtime.internal.smt.table.TableSetup;
import org.phraselab.runtime.internal.smt.text.TextSettings;
import org.phraselab.runtime.internal.smt.text.UntrainedText;

/**
 * The checked part of a config that makes a system that translates.
 *
 * @param dev read only if a trainer asks for it
 * @param tables the main one first, then those beside it, then the back-off tables
 * @param features the features and then the option sources, each sorted by name, so that their
 *     order in a file changes nothing
 */
public record SystemSetup(
    Optional<NamedCorpus> train,
    Supplier<Optional<NamedCorpus>> dev,
    CheckedBlock<TextSettings> text,
    List<TableSetup> tables,
    List<FeatureSetup> features,
    double unknownWordWeight,
    SearchSetup search,
    RescoringSetup rescoring,
    Configured<DecisionRule> decision) {
  /** The keys at the top of a config that describe a system. */
  public static final List<String> KEYS =
      List.of(
          "corpus",
          "text",
          "aligner",
          "symmetrizer",
          "more-alignments",
          "extractor",
          "phrase-table",
          "phrase-tables",
          "features",
          "options",
          "unknown-word-weight",
          "search",
          "rescorers",
          "rescoring",
          "decision",
          "steps",
          "plugins");

  /** The keys whose named blocks give weighted scores. */
  public static final List<String> WEIGHTED_GROUPS =
      Stream.concat(FeatureSetup.GROUPS.stream(), Stream.of("rescorers")).toList();

  /** Reads and checks it. */
  public static SystemSetup read(SetupReader reader) {
    Block top = reader.top();
    top.block("plugins").allowOnly(List.of("paths"));
    Block corpus = top.block("corpus");
    corpus.allowOnly(List.of("train", "dev", "test", "tests", "hold-out"));
    Optional<NamedCorpus> train = reader.trainingText();
    Block text =
        train.isEmpty() ? UntrainedText.withDefaults(top.block("text")) : top.block("text");
    List<TableSetup> tables = TableSetup.readAll(reader);
    return new SystemSetup(
        train,
        Suppliers.memoize(() -> corpus.find("dev").map(reader::corpus)),
        reader.settings(TextSettings.class, text),
        tables,
        FeatureSetup.readAll(reader, tables.stream().map(TableSetup::name).toList()),
        top.get("unknown-word-weight").weight(),
        SearchSetup.read(reader, top.get("search")),
        RescoringSetup.read(reader),
        reader.extension(DecisionRule.class, top.get("decision")));
  }

  /** The files of the config that a loaded system may read. What is trained has its own folder. */
  public List<Path> filesReadWhileTranslating() {
    Stream<Configured<Feature>> untrained =
        features.stream().filter(each -> !each.trains()).map(FeatureSetup::feature);
    return Streams.concat(
            Stream.of(text, search.strategy(), decision), untrained, rescoring.untrained())
        .flatMap(block -> block.files().stream())
        .distinct()
        .toList();
  }

  /** A config without the test sets and gold links, which only measure a system. */
  public static Config withoutTests(Config experiment) {
    Config config = experiment;
    for (String key :
        List.of("test", "tests", "train.gold", "train.gold-from", "train.gold-swapped")) {
      config = config.withoutPath("corpus." + key);
    }
    return config;
  }
}
