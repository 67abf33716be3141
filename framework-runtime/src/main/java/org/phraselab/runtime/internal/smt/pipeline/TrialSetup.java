package org.phraselab.runtime.internal.smt.pipeline;

import com.typesafe.config.ConfigObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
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
    Optional<Path> gold,
    TuningSetup tuning,
    Evaluation evaluation) {

  /** Reads and checks it. */
  public static TrialSetup read(SetupReader reader, SystemSetup system) {
    Block top = reader.top();
    Block corpus = top.block("corpus");

    return new TrialSetup(
        corpus.find("dev").map(reader::corpus),
        tests(reader, corpus),
        corpus
            .find("train")
            .filter(train -> train.value() instanceof ConfigObject)
            .flatMap(train -> new Block(train).find("gold"))
            .map(reader::file),
        TuningSetup.read(reader, system.search()),
        Evaluation.read(reader));
  }

  private static Map<String, NamedCorpus> tests(SetupReader reader, Block corpus) {
    Map<String, NamedCorpus> tests = new LinkedHashMap<>();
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
