package org.phraselab.plugins.neural.internal.training;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/** Stores arrays of known lengths one after another, under one name. */
public final class FloatArrays {
  private FloatArrays() {}

  public static void write(ArrayFile.Writer file, String name, float[][] arrays)
      throws IOException {
    try (ArrayOutput out = file.append(name)) {
      for (float[] array : arrays) {
        for (float value : array) {
          out.addFloat(value);
        }
      }
    }
  }

  public static void read(ArrayFile file, String name, float[][] arrays) {
    MappedArray stored = file.array(name);
    if (stored.bytes() != Float.BYTES * Arrays.stream(arrays).mapToLong(a -> a.length).sum()) {
      throw file.damaged("its array '" + name + "' has the wrong length");
    }
    long next = 0;
    for (float[] array : arrays) {
      for (int i = 0; i < array.length; i++) {
        array[i] = stored.getFloat(next++);
      }
    }
  }
}
