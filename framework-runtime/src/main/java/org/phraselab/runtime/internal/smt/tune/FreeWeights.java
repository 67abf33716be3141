package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.score.ModelFeature;

/**
 * Numbers the weights that tuning may change, as a tuner sees them: the dense ones, then the sparse
 * ones in the order in which they first occur. For one thread at a time.
 */
final class FreeWeights {
  private static final int UNNUMBERED = -1;

  private final Weights start;
  private final List<String> heldPrefixes = new ArrayList<>();
  private final IntArrayList freeDense = new IntArrayList();
  private final double[] heldDense;
  private final List<String> names = new ArrayList<>();
  private final Object2IntOpenHashMap<String> sparseIndexes = new Object2IntOpenHashMap<>();
  private boolean hasFreeSparse;

  FreeWeights(TuningTask task) {
    start = task.start();
    heldDense = start.dense();
    for (int feature = 0; feature < task.model().features().size(); feature++) {
      addFeature(task, feature);
    }
    start.sparse().keySet().stream().filter(name -> !isHeld(name)).forEach(this::number);
  }

  boolean isEmpty() {
    return freeDense.isEmpty() && !hasFreeSparse;
  }

  int denseCount() {
    return freeDense.size();
  }

  /** The names of the weights so far, by index. */
  List<String> names() {
    return List.copyOf(names);
  }

  /** The index of a sparse weight, which is new if the name is. */
  int number(String name) {
    int index = sparseIndexes.getOrDefault(name, UNNUMBERED);
    if (index == UNNUMBERED) {
      index = names.size();
      sparseIndexes.put(name, index);
      names.add(name);
    }
    return index;
  }

  double[] start() {
    double[] dense = start.dense();
    double[] free = new double[names.size()];
    for (int i = 0; i < free.length; i++) {
      free[i] =
          i < denseCount()
              ? dense[freeDense.getInt(i)]
              : start.sparse().getOrDefault(names.get(i), 0.0);
    }
    return free;
  }

  /** The array with zeros for the sparse weights that have been numbered since it was made. */
  double[] padded(double[] free) {
    return Arrays.copyOf(free, names.size());
  }

  /** These free weights together with the held ones. */
  Weights complete(double[] free) {
    double[] dense = start.dense();
    Map<String, Double> sparse = new TreeMap<>(start.sparse());
    for (int i = 0; i < free.length; i++) {
      if (i < denseCount()) {
        dense[freeDense.getInt(i)] = free[i];
      } else {
        sparse.put(names.get(i), free[i]);
      }
    }
    sparse.values().removeIf(weight -> weight == 0);
    return new Weights(dense, sparse);
  }

  /**
   * Appends a translation as a tuner will see it: the part of its model score that tuning cannot
   * change, the number of its free sparse scores, its free dense scores, and the index and value of
   * each sparse one.
   *
   * @param copying what its copied words add to its model score
   */
  void addRow(double[] dense, Object2DoubleMap<String> sparse, double copying, DoubleList rows) {
    IntArrayList indexes = new IntArrayList();
    for (String name : sparse.keySet()) {
      if (!isHeld(name)) {
        indexes.add(number(name));
      }
    }
    indexes.sort(null);
    rows.add(heldScore(dense, sparse) + copying);
    rows.add(indexes.size());
    for (int i = 0; i < denseCount(); i++) {
      rows.add(dense[freeDense.getInt(i)]);
    }
    for (int i = 0; i < indexes.size(); i++) {
      rows.add(indexes.getInt(i));
      rows.add(sparse.getDouble(names.get(indexes.getInt(i))));
    }
  }

  private double heldScore(double[] dense, Object2DoubleMap<String> sparse) {
    double sum = 0;
    for (int score = 0; score < dense.length; score++) {
      sum += heldDense[score] * dense[score];
    }
    for (String name : sparse.keySet()) {
      if (isHeld(name)) {
        sum += start.sparse().getOrDefault(name, 0.0) * sparse.getDouble(name);
      }
    }
    return sum;
  }

  private void addFeature(TuningTask task, int index) {
    Model model = task.model();
    ModelFeature feature = model.features().get(index);
    if (task.held().contains(feature.name())) {
      heldPrefixes.add(ModelFeature.sparsePrefix(feature.name()));
      return;
    }
    hasFreeSparse |= feature.declared().isSparse();
    for (int score = model.offset(index); score < model.offset(index + 1); score++) {
      String name = model.scoreNames().get(score);
      if (!task.held().contains(name)) {
        freeDense.add(score);
        names.add(name);
        heldDense[score] = 0;
      }
    }
  }

  private boolean isHeld(String sparseName) {
    for (String prefix : heldPrefixes) {
      if (sparseName.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
