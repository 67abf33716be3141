package org.phraselab.runtime.internal.smt.pipeline;

import com.typesafe.config.ConfigObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Subset;
import org.phraselab.runtime.internal.formats.links.GoldFile;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;
import org.phraselab.runtime.internal.smt.evaluate.Evaluation;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.phraselab.runtime.internal.smt.tune.TuningSetup;

/**
 * The checked part of a config that tunes and tests a system.
 *
 * @param tests by name: the one named "test" first, the others sorted
 * @param gold the right links of the first training pairs
 */
public record TrialSetup(
    Optional<NamedCorpus> dev,
    Map<String, NamedCorpus> tests,
    Optional<GoldFile> gold,
    TuningSetup tuning,
    Evaluation evaluation) {

  /** Reads and checks it. */
  public static TrialSetup read(SetupReader reader, SystemSetup system) {
    Block top = reader.top();
    Block corpus = top.block("corpus");

    return new TrialSetup(
        reader
            .heldOut(system.train(), Subset.Part.DEV)
            .or(() -> corpus.find("dev").map(reader::corpus)),
        tests(reader, corpus, system),
        corpus
            .find("train")
            .filter(train -> train.value() instanceof ConfigObject)
            .flatMap(train -> gold(reader, new Block(train))),
        TuningSetup.read(reader, system.search()),
        Evaluation.read(reader));
  }

  private static Optional<GoldFile> gold(SetupReader reader, Block train) {
    Optional<Place> from = train.find("gold-from");
    Optional<Place> detail = from.or(() -> train.find("gold-swapped"));
    if (detail.isPresent() && train.find("gold").isEmpty()) {
      throw detail.get().error("this describes gold links. Add corpus.train.gold, or remove it.");
    }
    if (from.isPresent() && !from.get().text().matches("[01]")) {
      throw from.get().error("expected 0 or 1, not " + from.get().shown() + ".");
    }
    GoldAlignment.Reading reading =
        new GoldAlignment.Reading(
            "corpus.train.gold",
            from.map(place -> Integer.valueOf(place.text())),
            train.flag("gold-swapped", false));
    return train.find("gold").map(file -> new GoldFile(reader.file(file), reading));
  }

  private static Map<String, NamedCorpus> tests(
      SetupReader reader, Block corpus, SystemSetup system) {
    Map<String, NamedCorpus> tests = new LinkedHashMap<>();
    reader.heldOut(system.train(), Subset.Part.TEST).ifPresent(test -> tests.put("test", test));
    corpus.find("test").ifPresent(test -> tests.put("test", reader.testSet(test)));
    Block more = corpus.block("tests");
    for (String name : more.keys()) {
      Place place = more.get(name);
      if (tests.put(SetupReader.checkName(name, place), reader.testSet(place)) != null) {
        throw place.error("corpus.test is already called 'test'. Choose another name.");
      }
    }
    return tests;
  }
}
