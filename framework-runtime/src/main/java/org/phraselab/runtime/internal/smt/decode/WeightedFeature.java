package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.Arrays;
import org.phraselab.runtime.internal.smt.score.ModelFeature;

/** One feature with its share of the weights. Immutable. */
final class WeightedFeature {
  final ModelFeature feature;
  final int offset;
  final boolean isSparse;
  final String sparsePrefix;
  final double[] dense;
  final Object2DoubleOpenHashMap<String> sparse = new Object2DoubleOpenHashMap<>();

  WeightedFeature(Model model, int index, Weights weights) {
    feature = model.features().get(index);
    offset = model.offset(index);
    isSparse = feature.declared().isSparse();
    sparsePrefix = ModelFeature.sparsePrefix(feature.name());
    dense = Arrays.copyOfRange(weights.dense(), offset, model.offset(index + 1));
    for (var entry : weights.sparse().tailMap(sparsePrefix).entrySet()) {
      if (!entry.getKey().startsWith(sparsePrefix)) {
        break;
      }
      sparse.put(entry.getKey().substring(sparsePrefix.length()), entry.getValue().doubleValue());
    }
  }
}
