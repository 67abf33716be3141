package org.phraselab.plugins.aligners.internal.preorder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.plugins.aligners.internal.classes.Exchange;

/** The ways in which the preorderer sees a word: as itself, by its classes, and by its layers. */
final class WordViews {
  private static final int[] CLASS_COUNTS = {16, 64};
  private static final int SWEEPS = 5;

  /** Its values are positions, of which only the direction and the distance mean something. */
  private static final String HEAD = "head";

  private static final int FAR = 4;

  private final Vocabulary words;
  private final List<MappedArray> classes;
  private final Vocabulary layers;

  private WordViews(Vocabulary words, List<MappedArray> classes, Vocabulary layers) {
    this.words = words;
    this.classes = classes;
    this.layers = layers;
  }

  static WordViews learn(Corpus text, List<String> layers) {
    List<MappedArray> classes = new ArrayList<>();
    for (int count : CLASS_COUNTS) {
      Exchange exchange = new Exchange(text, count);
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        exchange.sweep();
      }
      classes.add(MappedArray.copyOf(exchange.classes()));
    }
    return new WordViews(text.vocabulary(), classes, Vocabulary.of(layers));
  }

  static WordViews read(ArrayFile file) {
    return new WordViews(
        Vocabulary.read(file, "words"),
        Arrays.stream(CLASS_COUNTS).mapToObj(count -> file.array("classes-" + count)).toList(),
        Vocabulary.read(file, "layers"));
  }

  void write(ArrayFile.Writer file) throws IOException {
    words.write(file, "words");
    layers.write(file, "layers");
    for (int i = 0; i < CLASS_COUNTS.length; i++) {
      file.put("classes-" + CLASS_COUNTS[i], classes.get(i));
    }
  }

  /** For each view, a number for each token. */
  List<int[]> of(Sentence sentence) {
    List<int[]> views = new ArrayList<>();
    int[] ids = sentence.tokens().stream().mapToInt(words::id).toArray();
    views.add(ids);
    for (MappedArray each : classes) {
      views.add(
          Arrays.stream(ids)
              .map(id -> each.getInt(id == Vocabulary.UNKNOWN ? words.size() : id))
              .toArray());
    }
    for (int layer = 0; layer < layers.size(); layer++) {
      List<String> values = sentence.layer(layers.word(layer));
      views.add(
          layers.word(layer).equals(HEAD)
              ? IntStream.range(0, ids.length)
                  .map(i -> towardHead(values.get(i), sentence.word(i)))
                  .toArray()
              : values.stream().mapToInt(String::hashCode).toArray());
    }
    return views;
  }

  private static int towardHead(String head, int word) {
    if (!head.matches("[1-9]\\d{0,8}")) {
      return 0;
    }
    return Math.max(-FAR, Math.min(FAR, Integer.parseInt(head) - 1 - word));
  }
}
