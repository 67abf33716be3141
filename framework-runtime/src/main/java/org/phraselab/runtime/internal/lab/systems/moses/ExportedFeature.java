package org.phraselab.runtime.internal.lab.systems.moses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.moses.KnownToMoses;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.OfferingFeature;

/**
 * A feature with its weights.
 *
 * @param inMoses its equal among Moses' features; without one it becomes columns of phrase tables
 */
record ExportedFeature(ModelFeature feature, List<Double> weights, Optional<MosesFeature> inMoses) {
  /** All features of a model, unless Moses lacks any. */
  static List<ExportedFeature> allOf(Model model, Weights weights) {
    List<ExportedFeature> exported = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    List<String> sets = new ArrayList<>();
    double[] dense = weights.dense();
    for (int i = 0; i < model.features().size(); i++) {
      ModelFeature feature = model.features().get(i);
      List<Double> own =
          Arrays.stream(dense, model.offset(i), model.offset(i + 1)).boxed().toList();
      // Moses' own features score the pairs of every table.
      if (feature.scoring() instanceof KnownToMoses known && feature.table().isEmpty()) {
        exported.add(new ExportedFeature(feature, own, Optional.of(known.mosesFeature())));
      } else if (fitsInColumns(feature)) {
        exported.add(new ExportedFeature(feature, own, Optional.empty()));
      } else {
        lacking.add(feature.name());
        String group = feature.scoring() instanceof OfferingFeature ? "options" : "features";
        sets.add("--set " + group + "." + feature.name() + "=null");
      }
    }
    if (!lacking.isEmpty()) {

      throw new InputException(
          ("Moses has nothing like these features: " + String.join(", ", lacking) + ". Export a")
              + " variant that was tuned without them, or leave them out with "
              + (String.join(" ", sets) + "."));
    }
    return exported;
  }

  private static boolean fitsInColumns(ModelFeature feature) {
    Feature scoring = feature.scoring();
    return scoring instanceof PairFeature
        && !feature.declared().isSparse()
        && !(scoring instanceof OptionFeature
            || scoring instanceof JumpFeature
            || scoring instanceof StatefulFeature);
  }

  String name() {
    return feature.name();
  }
}
