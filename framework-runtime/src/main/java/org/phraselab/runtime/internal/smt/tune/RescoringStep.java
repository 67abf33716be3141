package org.phraselab.runtime.internal.smt.tune;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.HeldOutLists;
import org.phraselab.runtime.internal.smt.decode.Rescoring;
import org.phraselab.runtime.internal.smt.decode.SecondPass;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.plan.StoredLines;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tunes the weights of the second pass, on the n-best lists that the tuned decoder gives. */
final class RescoringStep {
  private static final Logger LOG = LoggerFactory.getLogger(RescoringStep.class);
  private static final StoredLines WEIGHTS = new StoredLines("weights");

  private final SystemPlan system;
  private final Input<Weights> firstPass;
  private final HeldOut dev;
  private final PlannedBlock<Tuner> tuner;
  private final PlannedBlock<TuningSettings> loop;
  private final Set<String> held;
  private final Step step;

  private record Listed(double modelScore, SecondPass scores, String hypothesis) {}

  RescoringStep(
      SystemPlan system, Input<Weights> firstPass, TuningSetup tuning, HeldOut dev, long seed) {
    this.system = system;
    this.firstPass = firstPass;
    this.dev = dev;
    tuner = system.plan(tuning.tuner());
    loop = system.plan(tuning.loop());
    held = new TreeSet<>(system.held());
    system.setup().rescoring().rescorers().stream()
        .filter(each -> !each.tune())
        .forEach(each -> held.add(each.name()));
    Input<Rescoring> rescoring = system.rescoring(system.withGivenRescoring(firstPass));
    Recipe recipe =
        system.graph().step("tune", "rescoring").reading(rescoring).using(tuner).using(loop);
    step =
        dev.addTo(dev.addTo(recipe, Side.SOURCE), Side.TARGET)
            .with("held", held)
            .with("seed", seed)
            .build(folders -> tune(rescoring.open(), seed, folders.output()));
  }

  private void tune(Rescoring rescoring, long seed, Path output) throws IOException {
    Services services = system.graph().services();
    HeldOutText raw = dev.read();
    TuningSettings settings = loop.create().forCorpus(raw.referenceLines());
    List<TuningTask.DevSentence> sentences =
        TuningTask.DevSentence.readAll(dev, raw, rescoring.text());
    if (sentences.isEmpty()) {
      throw new InputException("The dev set is empty. Give corpus.dev, or set tuner.type = none.");
    }
    DevMetric metric =
        new DevMetric(settings.metric(), rescoring.text(), sentences, services.workers());
    HeldOutLists lists = new HeldOutLists("rescore dev", dev, raw, rescoring, services.progress());
    List<List<Listed>> listed =
        lists.rescored(lists.all(), (source, list) -> listed(metric, source, list));
    RescoringTuner.Result result =
        new RescoringTuner(
                entries(listed, metric),
                metric.metric(),
                rescoring.decoder().weights(),
                weight -> held.stream().anyMatch(owner -> SecondPass.belongsTo(weight, owner)))
            .tune(new CheckedTuner(tuner.create()), settings.iterations(), seed);
    LOG.info(
        String.format(
            Locale.ROOT,
            "Rescoring takes the dev score from %.2f to %.2f",
            result.before(),
            result.after()));
    WEIGHTS.writeNamed(output, result.weights());
  }

  private static List<Listed> listed(DevMetric metric, Sentence source, Decoding list) {
    return list.translations().stream()
        .map(
            each ->
                new Listed(each.modelScore(), each.secondPass(), metric.hypothesis(source, each)))
        .toList();
  }

  private static List<List<RescoringTuner.Entry>> entries(
      List<List<Listed>> listed, DevMetric metric) {
    List<String> names = listed.get(0).get(0).scores().names();
    List<List<double[]>> statistics =
        metric.statistics(
            listed.stream().map(list -> list.stream().map(Listed::hypothesis).toList()).toList());
    List<List<RescoringTuner.Entry>> entries = new ArrayList<>();
    for (List<Listed> list : listed) {
      if (!list.get(0).scores().names().equals(names)) {
        throw new InputException(
            ("A rescorer gives dev sentence " + (entries.size() + 1) + " another number of scores")
                + " than the first. It must give every translation the same number.");
      }
      List<double[]> rows = statistics.get(entries.size());
      List<RescoringTuner.Entry> own = new ArrayList<>();
      for (Listed each : list) {
        own.add(new RescoringTuner.Entry(each.modelScore(), each.scores(), rows.get(own.size())));
      }
      entries.add(own);
    }
    return entries;
  }

  Step step() {
    return step;
  }

  /** The weights of both passes. */
  Input<Weights> weights() {
    return new Input<>(
        recipe -> recipe.reading(firstPass).after(step),
        () -> firstPass.open().withRescoring(WEIGHTS.readNamed(system.graph().folder(step))));
  }
}
