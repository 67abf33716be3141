package org.phraselab.plugins.neural.internal.math;

/** A matrix within an array: element (i, j) is at {@code start + i rowStep + j columnStep}. */
@SuppressWarnings("ArrayRecordComponent")
public record View(float[] values, int start, int rowStep, int columnStep) {
  /** A matrix that begins the array and is stored row after row. */
  public static View of(float[] values, int columns) {
    return new View(values, 0, columns, 1);
  }

  /** The part that begins at this element. */
  public View from(int row, int column) {
    return new View(values, index(row, column), rowStep, columnStep);
  }

  /** The same elements, with rows and columns exchanged. */
  public View transposed() {
    return new View(values, start, columnStep, rowStep);
  }

  /** Where an element is in the array. */
  public int index(int row, int column) {
    return start + row * rowStep + column * columnStep;
  }

  /** Stores the transpose of the first rows and columns in an array, row after row. */
  public void transposeInto(float[] result, int rows, int columns) {
    for (int first = 0; first < rows; first += Kernels.LANES) {
      int last = Math.min(rows, first + Kernels.LANES);
      for (int column = 0; column < columns; column++) {
        for (int row = first, from = index(first, column); row < last; row++, from += rowStep) {
          result[column * rows + row] = values[from];
        }
      }
    }
  }
}
