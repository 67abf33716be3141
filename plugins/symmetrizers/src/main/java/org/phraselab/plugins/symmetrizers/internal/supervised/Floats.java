package org.phraselab.plugins.symmetrizers.internal.supervised;

import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/** Copies the floats of a model file to the heap. */
final class Floats {
  private Floats() {}

  /** The named array, which must hold so many. */
  static float[] read(ArrayFile file, String name, long count) {
    MappedArray array = file.array(name);
    if (array.bytes() != count * Float.BYTES) {
      throw file.damaged("the array '" + name + "' has the wrong length");
    }
    float[] values = new float[(int) count];
    for (int at = 0; at < values.length; at++) {
      values[at] = array.getFloat(at);
    }
    return values;
  }
}
