package org.phraselab.plugins.neural.internal.network;

import org.jspecify.annotations.Nullable;
import org.phraselab.plugins.neural.internal.math.View;

/** What flows between layers: a row for each token. Its array may be longer than it needs. */
final class Matrix {
  final int rows;
  final int columns;
  final float[] values;
  @Nullable Matrix gradient;

  Matrix(int rows, int columns, float[] values) {
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  int size() {
    return rows * columns;
  }

  View view() {
    return View.of(values, columns);
  }
}
