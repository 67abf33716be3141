package org.phraselab.api.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;

/**
 * Adds typed text, spans, layers and labels to a corpus file. Each array begins when it is first
 * needed, so a corpus without any is stored as its tokens alone. Zeros stand for what a sentence
 * lacks.
 */
final class AnnotationWriter {
  static final String MARK = "layers.text";
  static final String LAYER = "layer";
  static final String LABEL = "label";
  static final String SPANS = "spans";
  static final String TEXT = "typed";
  static final String TEXT_ENDS = "typed-ends";

  private final ArrayFile.Writer file;
  private final Map<String, Column> layers = new LinkedHashMap<>();
  private final Map<String, Column> labels = new LinkedHashMap<>();
  private @Nullable Typed typed;

  private record Column(Vocabulary.Builder values, ArrayOutput ids) {}

  private record Typed(ArrayOutput text, ArrayOutput ends, ArrayOutput spans) {
    void fill(int sentences, long tokens) throws IOException {
      while (ends.bytes() < (long) sentences * Long.BYTES) {
        ends.addLong(text.bytes());
      }
      fillWithZeros(spans, 2 * tokens);
    }
  }

  AnnotationWriter(ArrayFile.Writer file) {
    this.file = file;
  }

  /** Stores all that a sentence carries, given how many sentences and tokens precede it. */
  void add(Sentence sentence, int number, long firstToken) throws IOException {
    if (typed == null) {
      typed = new Typed(file.append(TEXT), file.append(TEXT_ENDS), file.append(SPANS));
    }
    typed.fill(number, firstToken);
    byte[] text = sentence.text().getBytes(UTF_8);
    typed.text.addBytes(text, 0, text.length);
    typed.ends.addLong(typed.text.bytes());
    for (int token = 0; token < sentence.size(); token++) {
      typed.spans.addInt(sentence.span(token).start());
      typed.spans.addInt(sentence.span(token).end());
    }
    for (String name : sentence.layerNames()) {
      Column layer = column(layers, LAYER, name, Sentence.NO_VALUE);
      fillWithZeros(layer.ids, firstToken);
      for (String value : sentence.layer(name)) {
        layer.ids.addInt(layer.values.add(value));
      }
    }
    add(sentence.labels(), number);
  }

  void add(Map<String, String> values, int number) throws IOException {
    for (Map.Entry<String, String> each : values.entrySet()) {
      boolean isPart = each.getKey().equals(Sentence.PART);
      if (!isPart || !each.getValue().equals(Sentence.FIRST_PART)) {
        String usual = isPart ? Sentence.FIRST_PART : Sentence.NO_VALUE;
        Column label = column(labels, LABEL, each.getKey(), usual);
        fillWithZeros(label.ids, number);
        label.ids.addInt(label.values.add(each.getValue()));
      }
    }
  }

  void finish(int sentences, long tokens) throws IOException {
    if (typed != null) {
      typed.fill(sentences, tokens);
    }
    if (typed != null || !labels.isEmpty()) {
      finish(layers, LAYER, tokens);
      finish(labels, LABEL, sentences);
    }
  }

  private void finish(Map<String, Column> columns, String kind, long length) throws IOException {
    Vocabulary.of(columns.keySet()).write(file, kind + "s");
    int number = 0;
    for (Column column : columns.values()) {
      fillWithZeros(column.ids, length);
      column.values.build().write(file, kind + number++);
    }
  }

  private Column column(Map<String, Column> columns, String kind, String name, String usual)
      throws IOException {
    Column column = columns.get(name);
    if (column == null) {
      column = new Column(new Vocabulary.Builder(), file.append(kind + columns.size()));
      column.values.add(usual);
      columns.put(name, column);
    }
    return column;
  }

  private static void fillWithZeros(ArrayOutput ints, long length) throws IOException {
    while (ints.bytes() < length * Integer.BYTES) {
      ints.addInt(0);
    }
  }
}
