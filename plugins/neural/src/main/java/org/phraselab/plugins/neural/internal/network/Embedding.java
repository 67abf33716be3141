package org.phraselab.plugins.neural.internal.network;

import static org.phraselab.plugins.neural.internal.network.Pass.KERNELS;

/** A learned vector for each token, plus sine waves that tell its position. */
final class Embedding {
  private final Parameter vectors;
  private final float[] waves;

  Embedding(Parameter vectors) {
    this.vectors = vectors;
    int width = vectors.columns();
    waves = new float[(Transformer.LONGEST + 1) * width];
    for (int i = 0; i < width; i += 2) {
      double frequency = StrictMath.pow(10_000, -(double) i / width);
      for (int position = 0; position <= Transformer.LONGEST; position++) {
        waves[position * width + i] = (float) StrictMath.sin(position * frequency);
        waves[position * width + i + 1] = (float) StrictMath.cos(position * frequency);
      }
    }
  }

  Matrix apply(Pass pass, Rows rows) {
    int width = vectors.columns();
    float scale = (float) Math.sqrt(width);
    Matrix output = pass.matrix(rows.size(), width);
    for (int row = 0; row < rows.size(); row++) {
      System.arraycopy(waves, rows.position(row) * width, output.values, row * width, width);
      KERNELS.addScaled(
          scale, vectors.values(), rows.token(row) * width, output.values, row * width, width);
    }
    pass.onBackward(
        () -> {
          float[] above = pass.gradient(output).values;
          float[] gradient = pass.gradient(vectors).values();
          for (int row = 0; row < rows.size(); row++) {
            KERNELS.addScaled(scale, above, row * width, gradient, rows.token(row) * width, width);
          }
        });
    return pass.dropout().apply(pass, output);
  }
}
