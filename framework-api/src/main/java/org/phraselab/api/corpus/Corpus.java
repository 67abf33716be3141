package org.phraselab.api.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.Experimental;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/** Sentences of one language as word ids, read from disk on demand. A sentence may be empty. */
public final class Corpus {
  private static final String KIND = "corpus";
  private static final int VERSION = 1;

  private final Vocabulary vocabulary;
  private final MappedArray words;
  private final MappedArray starts;
  private final Annotations annotations;

  private Corpus(
      Vocabulary vocabulary, MappedArray words, MappedArray starts, Annotations annotations) {
    this.annotations = annotations;
    this.vocabulary = vocabulary;
    this.words = words;
    this.starts = starts;
  }

  /** A small corpus in memory, from tokenized lines. */
  public static Corpus of(List<String> lines) {
    Vocabulary.Builder vocabulary = new Vocabulary.Builder();
    IntArrayList words = new IntArrayList();
    long[] starts = new long[lines.size() + 1];
    int sentence = 0;
    for (String line : lines) {
      Tokens.split(line).forEach(word -> words.add(vocabulary.add(word)));
      starts[++sentence] = words.size();
    }
    return new Corpus(
        vocabulary.build(),
        MappedArray.copyOf(words.toIntArray()),
        MappedArray.copyOf(starts),
        Annotations.NONE);
  }

  /** A small corpus in memory, from sentences with their spans, layers and labels. */
  @Experimental
  public static Corpus ofSentences(List<Sentence> sentences) {
    Corpus plain = of(sentences.stream().map(Sentence::toString).toList());
    return new Corpus(
        plain.vocabulary,
        plain.words,
        plain.starts,
        new Annotations.InMemory(List.copyOf(sentences)));
  }

  /** Opens a file that a {@link Writer} wrote. */
  public static Corpus open(Path file) throws IOException {
    ArrayFile arrays = ArrayFile.open(file, KIND, VERSION);
    return new Corpus(
        Vocabulary.read(arrays, "vocabulary"),
        arrays.array("words"),
        arrays.array("starts"),
        StoredAnnotations.of(arrays));
  }

  /** Starts a corpus file. */
  public static Writer create(Path file) throws IOException {
    return new Writer(file);
  }

  /** The vocabulary that the ids belong to. Some of its words may not occur. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The number of sentences. */
  public int size() {
    return (int) (starts.bytes() / Long.BYTES - 1);
  }

  /** The number of words in all sentences. */
  public long wordCount() {
    return words.bytes() / Integer.BYTES;
  }

  /** How often each word occurs, by id, in a new array. Reads the whole corpus. */
  public long[] frequencies() {
    long[] counts = new long[vocabulary.size()];
    for (long position = 0; position < wordCount(); position++) {
      counts[idAt(position)]++;
    }
    return counts;
  }

  /** The number of words in one sentence. */
  public int length(int sentence) {
    return (int) (start(sentence + 1) - start(sentence));
  }

  /** One sentence. */
  public Phrase sentence(int sentence) {
    return Phrase.ofIds(vocabulary, ids(sentence));
  }

  /** One sentence's ids, in a new array. */
  public int[] ids(int sentence) {
    int[] ids = new int[length(sentence)];
    words.getInts(start(sentence), ids, 0, ids.length);
    return ids;
  }

  /** How many words precede the sentence; {@link #size()} is allowed. */
  public long start(int sentence) {
    return starts.getLong(sentence);
  }

  /** The id of the word at a position in the whole corpus. */
  public int idAt(long position) {
    return words.getInt(position);
  }

  /**
   * One sentence with its number, layers and labels. Unless the corpus {@link #hasSpans()}, its
   * text is its tokens. This takes longer than {@link #sentence} or {@link #ids}.
   */
  @Experimental
  public Sentence annotated(int sentence) {
    return annotations.sentence(this, sentence);
  }

  /**
   * Whether it has spans, layers or labels; a {@link Sentence#PART} of 1 throughout does not count.
   */
  @Experimental
  public boolean isAnnotated() {
    return !annotations.equals(Annotations.NONE);
  }

  /** Whether it keeps the typed text. A training text does if it has layers or is rewritten. */
  @Experimental
  public boolean hasSpans() {
    return annotations.hasSpans();
  }

  /** The names of the layers, sorted. */
  @Experimental
  public Set<String> layerNames() {
    return annotations.layerNames();
  }

  /**
   * A layer as a corpus of the same shape, with a value in place of each word.
   *
   * @throws org.phraselab.api.InputException if the user gave no such layer
   */
  @Experimental
  public Corpus layer(String name) {
    return annotations.layer(this, name);
  }

  /** The labels of one sentence, by name. */
  @Experimental
  public Map<String, String> labels(int sentence) {
    return annotations.labels(sentence);
  }

  Corpus withWords(Vocabulary others, MappedArray ids) {
    return new Corpus(others, ids, starts, Annotations.NONE);
  }

  /** Writes a corpus file. Unless {@link #finish} is called, closing deletes it. */
  public static final class Writer implements Closeable {
    private final ArrayFile.Writer file;
    private final ArrayOutput words;
    private final ArrayOutput starts;
    private final AnnotationWriter annotations;
    private int sentences;

    private Writer(Path path) throws IOException {
      file = ArrayFile.create(path, KIND, VERSION);
      words = file.append("words");
      starts = file.append("starts");
      starts.addLong(0);
      annotations = new AnnotationWriter(file);
    }

    /** Adds a sentence: the first {@code length} of the ids. */
    public void add(int[] ids, int length) throws IOException {
      words.addInts(ids, 0, length);
      starts.addLong(words.bytes() / Integer.BYTES);
      sentences++;
    }

    /** Adds a sentence with all that it carries. The ids are those of its tokens. */
    @Experimental
    public void add(int[] ids, Sentence sentence) throws IOException {
      annotations.add(sentence, sentences, words.bytes() / Integer.BYTES);
      add(ids, sentence.size());
    }

    /** Adds a sentence with labels alone. */
    @Experimental
    public void add(int[] ids, int length, Map<String, String> labels) throws IOException {
      annotations.add(labels, sentences);
      add(ids, length);
    }

    /** Adds a sentence of another corpus with the same vocabulary, with all that it carries. */
    @Experimental
    public void copy(Corpus from, int sentence) throws IOException {
      int[] ids = from.ids(sentence);
      if (from.hasSpans()) {
        add(ids, from.annotated(sentence));
      } else {
        add(ids, ids.length, from.labels(sentence));
      }
    }

    /** Completes the file with the vocabulary that the ids belong to. */
    public void finish(Vocabulary vocabulary) throws IOException {
      words.close();
      vocabulary.write(file, "vocabulary");
      annotations.finish(sentences, words.bytes() / Integer.BYTES);
      file.finish();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
