package org.phraselab.api.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/** Reads what an {@link AnnotationWriter} put into a corpus file. */
final class StoredAnnotations implements Annotations {
  private final ArrayFile file;
  private final SortedMap<String, Column> layers;
  private final SortedMap<String, Column> labels;

  private record Column(Vocabulary values, MappedArray ids) {}

  private StoredAnnotations(ArrayFile file) {
    this.file = file;
    this.layers = columns(file, AnnotationWriter.LAYER);
    this.labels = columns(file, AnnotationWriter.LABEL);
  }

  static Annotations of(ArrayFile file) {
    return file.has(AnnotationWriter.MARK) ? new StoredAnnotations(file) : NONE;
  }

  private static SortedMap<String, Column> columns(ArrayFile file, String kind) {
    SortedMap<String, Column> columns = new TreeMap<>();
    Vocabulary names = Vocabulary.read(file, kind + "s");
    for (int i = 0; i < names.size(); i++) {
      columns.put(names.word(i), new Column(Vocabulary.read(file, kind + i), file.array(kind + i)));
    }
    return columns;
  }

  @Override
  public boolean hasSpans() {
    return file.has(AnnotationWriter.SPANS);
  }

  @Override
  public Set<String> layerNames() {
    return Collections.unmodifiableSet(layers.keySet());
  }

  @Override
  public Corpus layer(Corpus corpus, String name) {
    Column layer = layers.get(name);
    return layer == null
        ? Annotations.super.layer(corpus, name)
        : corpus.withWords(layer.values, layer.ids);
  }

  @Override
  public Map<String, String> labels(int sentence) {
    Map<String, String> all = new TreeMap<>(Annotations.super.labels(sentence));
    labels.forEach((name, label) -> all.put(name, label.values.word(label.ids.getInt(sentence))));
    return all;
  }

  @Override
  public Sentence sentence(Corpus corpus, int number) {
    Sentence sentence = typed(corpus, number).withNumber(number).withLabels(labels(number));
    for (String name : layers.keySet()) {
      sentence = sentence.withLayer(name, layer(corpus, name).sentence(number).words());
    }
    return sentence;
  }

  private Sentence typed(Corpus corpus, int number) {
    List<String> tokens = List.copyOf(corpus.sentence(number).words());
    String text = hasSpans() ? text(number) : "";
    if (text.isEmpty()) {
      return Sentence.of(tokens);
    }
    MappedArray stored = file.array(AnnotationWriter.SPANS);
    List<Span> spans = new ArrayList<>(tokens.size());
    for (long token = corpus.start(number); token < corpus.start(number + 1); token++) {
      spans.add(new Span(stored.getInt(2 * token), stored.getInt(2 * token + 1)));
    }
    return Sentence.of(text, tokens, spans);
  }

  private String text(int number) {
    MappedArray ends = file.array(AnnotationWriter.TEXT_ENDS);
    long start = number == 0 ? 0 : ends.getLong(number - 1L);
    byte[] bytes = new byte[(int) (ends.getLong(number) - start)];
    file.array(AnnotationWriter.TEXT).getBytes(start, bytes, 0, bytes.length);
    return new String(bytes, UTF_8);
  }
}
