package org.phraselab.plugins.neural.internal.network;

import java.util.Random;
import org.phraselab.plugins.neural.internal.math.View;

/** A matrix of weights. Its transpose is kept too, since products want contiguous rows. */
public final class Parameter {
  private final int index;
  private final int rows;
  private final int columns;
  private final boolean embedding;
  private final float[] values;
  private final float[] transposed;
  private volatile boolean transposeIsStale = true;

  Parameter(int index, int rows, int columns, boolean embedding) {
    this.index = index;
    this.rows = rows;
    this.columns = columns;
    this.embedding = embedding;
    this.values = new float[rows * columns];
    this.transposed = new float[rows * columns];
  }

  /** Its place among the network's parameters. */
  public int index() {
    return index;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** Whether each row belongs to one token. */
  public boolean isEmbedding() {
    return embedding;
  }

  /** The weights, row after row. Whoever changes them calls {@link #changed()}. */
  public float[] values() {
    return values;
  }

  public void changed() {
    transposeIsStale = true;
  }

  /** Uniform weights: rows of length 1 in an embedding, and columns of length 0.58 elsewhere. */
  public void randomize(Random random) {
    float bound = (float) Math.sqrt(embedding ? 3.0 / columns : 1.0 / rows);
    for (int i = 0; i < values.length; i++) {
      values[i] = (2 * random.nextFloat() - 1) * bound;
    }
    changed();
  }

  View view() {
    return View.of(values, columns);
  }

  View transposed() {
    if (transposeIsStale) {
      transpose();
    }
    return View.of(transposed, rows);
  }

  private synchronized void transpose() {
    if (transposeIsStale) {
      view().transposeInto(transposed, rows, columns);
      transposeIsStale = false;
    }
  }
}
