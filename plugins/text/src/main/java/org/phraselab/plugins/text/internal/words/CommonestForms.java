package org.phraselab.plugins.text.internal.words;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/** A stored index from a key, such as a lowercased word or a stem, to its commonest word. */
final class CommonestForms {
  private final Vocabulary keys;
  private final MappedArray words;

  CommonestForms(ArrayFile file, String name) {
    this.keys = Vocabulary.read(file, name + ".keys");
    this.words = file.array(name + ".words");
  }

  /** Files each word under its keys. On a tie the earlier word wins. */
  static void write(
      ArrayFile.Writer file,
      String name,
      Vocabulary vocabulary,
      long[] counts,
      Function<String, List<String>> keysOfWord)
      throws IOException {
    Vocabulary.Builder keys = new Vocabulary.Builder();
    IntArrayList best = new IntArrayList();
    for (int word = 0; word < vocabulary.size(); word++) {
      for (String text : keysOfWord.apply(vocabulary.word(word))) {
        int key = keys.add(text);
        if (key == best.size()) {
          best.add(word);
        } else if (counts[word] > counts[best.getInt(key)]) {
          best.set(key, word);
        }
      }
    }
    keys.build().write(file, name + ".keys");
    file.put(name + ".words", best.toIntArray());
  }

  /** The id of the key's commonest word, or {@link Vocabulary#UNKNOWN}. */
  int find(String key) {
    int id = keys.id(key);
    return id == Vocabulary.UNKNOWN ? id : words.getInt(id);
  }
}
