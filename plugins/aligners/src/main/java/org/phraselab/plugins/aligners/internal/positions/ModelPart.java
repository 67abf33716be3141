package org.phraselab.plugins.aligners.internal.positions;

import java.io.IOException;
import org.phraselab.api.InputException;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/**
 * One direction's parameters in a saved model, checked as they are read.
 *
 * @param prefix what the names of its arrays begin with
 * @param givenWords the size of the given side's vocabulary
 * @param explainedWords the size of the explained side's vocabulary
 */
public record ModelPart(ArrayFile file, String prefix, int givenWords, int explainedWords) {
  /** An array of the given length, of finite numbers that are not negative. */
  public float[] floats(String name, long length) {
    MappedArray array = array(name, length);
    float[] values = new float[(int) length];
    for (int i = 0; i < values.length; i++) {
      values[i] = array.getFloat(i);
      if (!Float.isFinite(values[i]) || values[i] < 0) {
        throw damaged(name);
      }
    }
    return values;
  }

  /** An array of the given length, of numbers from 0 up to, but without, the limit. */
  public int[] ints(String name, long length, int limit) {
    MappedArray array = array(name, length);
    int[] values = new int[(int) length];
    for (int i = 0; i < values.length; i++) {
      values[i] = array.getInt(i);
      if (values[i] < 0 || values[i] >= limit) {
        throw damaged(name);
      }
    }
    return values;
  }

  /** The length of an array. */
  public int length(String name) {
    return (int) (file.array(prefix + name).bytes() / Integer.BYTES);
  }

  private MappedArray array(String name, long length) {
    MappedArray array = file.array(prefix + name);
    if (length < 0 || length > Integer.MAX_VALUE || array.bytes() != length * Integer.BYTES) {
      throw damaged(name);
    }
    return array;
  }

  private InputException damaged(String name) {
    return file.damaged("the array '" + prefix + name + "' makes no sense");
  }

  /** Writes one direction's parameters. */
  public record Writer(ArrayFile.Writer file, String prefix) {
    /** Adds an array. */
    public void put(String name, float... values) throws IOException {
      file.put(prefix + name, values);
    }

    /** Adds an array. */
    public void put(String name, int[] values) throws IOException {
      file.put(prefix + name, values);
    }
  }
}
