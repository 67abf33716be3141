package org.phraselab.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.training.Trainable;
import org.phraselab.api.training.TrainingData;

/** About twenty model-written German-English pairs, with their links and phrase table. */
public final class SampleData implements TrainingData {
  static final AlignedCorpus CORPUS = read();
  static final List<SentencePair> PAIRS =
      IntStream.range(0, CORPUS.size()).mapToObj(pair -> SentencePair.of(CORPUS, pair)).toList();
  static final SampleTable TABLE = new SampleTable(CORPUS, PAIRS);

  private final Set<Part> declared;

  private final boolean usesDevSet;

  private SampleData(Set<Part> declared, boolean usesDevSet) {
    this.usesDevSet = usesDevSet;
    this.declared = declared;
  }

  /** All parts of the data. */
  public static TrainingData all() {
    return new SampleData(EnumSet.allOf(Part.class), true);
  }

  /** Trains on the parts that the learner declares, in an empty folder, and loads the model. */
  public static <T> T train(Trainable<T> learner, Path folder) throws IOException {
    learner.train(declaredBy(learner), folder);
    return learner.load(folder);
  }

  /** A pair that was seen once, from tokenized text and links such as {@code 0-0 1-2}. */
  public static PhrasePair pair(String source, String target, String links) {
    return SamplePair.seenOnce(Phrase.parse(source), Phrase.parse(target), Links.parse(links));
  }

  static TrainingData declaredBy(Trainable<?> learner) {
    return new SampleData(learner.learnsFrom(), learner.usesDevSet());
  }

  @Override
  public Corpus sourceText() {
    return part(Part.SOURCE_TEXT, CORPUS.source());
  }

  @Override
  public Corpus targetText() {
    return part(Part.TARGET_TEXT, CORPUS.target());
  }

  @Override
  public Corpus readAsTarget(Path file) throws IOException {
    return part(Part.TARGET_TEXT, Corpus.of(Files.readAllLines(file)));
  }

  @Override
  public ParallelCorpus parallelCorpus() {
    return part(Part.PARALLEL_CORPUS, new ParallelCorpus(CORPUS.source(), CORPUS.target()));
  }

  @Override
  public AlignedCorpus alignedCorpus() {
    return part(Part.ALIGNED_CORPUS, CORPUS);
  }

  @Override
  public PhraseTable phraseTable() {
    return part(Part.PHRASE_COUNTS, TABLE);
  }

  /** The training pairs again, which will do for a test. */
  @Override
  public ParallelCorpus devSet() {
    if (!usesDevSet) {
      throw new Violation("It reads the dev set. Return true from usesDevSet().");
    }
    return new ParallelCorpus(CORPUS.source(), CORPUS.target());
  }

  private <T> T part(Part part, T data) {
    if (!declared.contains(part)) {
      throw new Violation("It reads " + part + ", which is undeclared. Add it to learnsFrom().");
    }
    return data;
  }

  private static AlignedCorpus read() {
    try (InputStream in = SampleData.class.getResourceAsStream("sample.txt")) {
      List<String[]> rows =
          new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split("\\|\\|\\|", -1))
              .toList();
      return new AlignedCorpus(
          SampleLayers.corpus(rows.stream().map(row -> row[0]).toList()),
          SampleLayers.corpus(rows.stream().map(row -> row[1]).toList()),
          Alignment.of(rows.stream().map(row -> Links.parse(row[2])).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
