package org.phraselab.runtime.internal.smt.setup;

import com.typesafe.config.ConfigObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.SettingSpec;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.smt.tune.TuningSettings;

/**
 * The checked part of a config that tunes and tests a system.
 *
 * @param tests by name: the one named "test" first, the others sorted
 * @param gold the right links of the first training pairs
 * @param metrics by the names that tables give them, in the config's order
 * @param countErrors whether to count search errors, model errors and unreachable references
 * @param recordModelScores whether to record the mean model score and the proven optima
 */
public record TrialSetup(
    Optional<NamedCorpus> dev,
    Map<String, NamedCorpus> tests,
    Optional<Path> gold,
    Tuning tuning,
    Map<String, Configured<Metric>> metrics,
    boolean countErrors,
    boolean recordModelScores) {
  /**
   * The {@code tuner} block.
   *
   * @param search the search that translates the dev set
   * @param narrowed whether in its form for tuning, since the config gives no {@code tuner.search}
   */
  public record Tuning(
      Configured<Tuner> tuner,
      CheckedBlock<TuningSettings> loop,
      Configured<SearchStrategy> search,
      boolean narrowed) {}

  /** Reads and checks it. */
  public static TrialSetup read(SetupReader reader, SystemSetup system) {
    Block top = reader.top();
    Block corpus = top.block("corpus");
    Block diagnose = top.block("diagnose");
    diagnose.allowOnly(List.of("errors", "model-scores"));
    return new TrialSetup(
        corpus.find("dev").map(reader::corpus),
        tests(reader, corpus),
        corpus
            .find("train")
            .filter(train -> train.value() instanceof ConfigObject)
            .flatMap(train -> new Block(train).find("gold"))
            .map(reader::path),
        tuning(reader, system.search()),
        metrics(reader),
        diagnose.flag("errors", false),
        diagnose.flag("model-scores", false));
  }

  private static Map<String, NamedCorpus> tests(SetupReader reader, Block corpus) {
    Map<String, NamedCorpus> tests = new LinkedHashMap<>();
    corpus.find("test").ifPresent(test -> tests.put("test", reader.corpus(test)));
    Block more = corpus.block("tests");
    for (String name : more.keys()) {
      Place place = more.get(name);
      if (tests.put(SetupReader.checkName(name, place), reader.corpus(place)) != null) {
        throw place.error("corpus.test is already called 'test'. Choose another name.");
      }
    }
    return tests;
  }

  private static Tuning tuning(SetupReader reader, Configured<SearchStrategy> search) {
    Block block = Block.ofExtension(reader.top().get("tuner"));
    List<String> loopKeys =
        SettingSpec.of(TuningSettings.class).stream().map(SettingSpec::key).toList();
    List<String> own = Stream.concat(loopKeys.stream(), Stream.of("search")).toList();
    return new Tuning(
        reader.extension(Tuner.class, block, own),
        reader.settings(TuningSettings.class, block.only(loopKeys)),
        block
            .find("search")
            .map(changes -> Block.ofExtension(changes).over(Block.ofExtension(search.place())))
            .map(changed -> reader.extension(SearchStrategy.class, changed.place()))
            .orElse(search),
        block.find("search").isEmpty());
  }

  private static Map<String, Configured<Metric>> metrics(SetupReader reader) {
    Map<String, Configured<Metric>> metrics = new LinkedHashMap<>();
    for (Place item : reader.top().list("metrics")) {
      Block block = Block.ofExtension(item);
      Configured<Metric> metric = reader.extension(Metric.class, block, List.of("name"));
      String name = block.find("name").map(Place::text).orElse(metric.type());
      if (metrics.put(SetupReader.checkName(name, item), metric) != null) {
        throw item.error("two metrics are called '" + name + "'. Give this one a name = ...");
      }
    }
    return metrics;
  }
}
