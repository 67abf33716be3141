package org.phraselab.runtime.internal.smt.decode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.api.rescoring.TrainedRescorer;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.TrainedModel;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.text.TrainSteps;

/** The steps that train a system's rescorers, and the way to load them. */
public final class RescoringPlan {
  private final RescoringSetup setup;
  private final List<Planned> rescorers = new ArrayList<>();

  private record Planned(
      RescorerSetup setup,
      PlannedBlock<Rescorer> block,
      Optional<TrainedModel<Rescorer>> trained) {}

  RescoringPlan(RescoringSetup setup, TrainSteps training) {
    this.setup = setup;
    for (RescorerSetup each : setup.rescorers()) {
      PlannedBlock<Rescorer> block = training.plan(each.rescorer());
      boolean learns = block.probe() instanceof TrainedRescorer;
      rescorers.add(
          new Planned(
              each,
              block,
              learns ? Optional.of(training.train(each.name(), block)) : Optional.empty()));
    }
  }

  public RescoringSetup setup() {
    return setup;
  }

  /** Makes a step depend on the rescorers, but not on their weights. */
  public void addTo(Recipe recipe) {
    for (Planned each : rescorers) {
      recipe.with("rescorer", each.setup().name()).with("n-best", setup.nBest());
      recipe.using(each.block()).after(each.trained().map(TrainedModel::step).stream().toList());
    }
  }

  /** The weights of the second pass: those of the config, else those among the given ones. */
  Map<String, Double> weights(Map<String, Double> otherwise) {
    Map<String, Double> weights = new LinkedHashMap<>(otherwise);
    weights.keySet().removeIf(name -> rescorers.isEmpty() || !name.startsWith(SecondPass.PREFIX));
    for (Planned each : rescorers) {
      List<Double> given = each.setup().weights();
      if (!given.isEmpty()) {
        weights.keySet().removeIf(name -> SecondPass.belongsTo(name, each.setup().name()));
        List<String> names =
            SecondPass.names(each.setup().name(), each.block().probe().scoreNames(), given.size());
        for (int score = 0; score < names.size(); score++) {
          weights.put(names.get(score), given.get(score));
        }
      }
    }
    return weights;
  }

  /** Loads them, once their steps are computed. */
  public Rescoring load(TextProcessor text, Decoder decoder) throws IOException {
    List<CheckedRescorer> loaded = new ArrayList<>();
    for (Planned each : rescorers) {
      Rescorer declared = each.block().create();
      Rescorer scoring =
          each.trained().isPresent() ? (Rescorer) each.trained().get().load(declared) : declared;
      loaded.add(new CheckedRescorer(each.setup().name(), declared.scoreNames(), scoring));
    }
    return new Rescoring(loaded, setup.nBest(), text, decoder);
  }
}
