package org.phraselab.plugins.neural.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.api.rescoring.Rescorer.Candidate;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.TrainingData;
import org.phraselab.plugins.neural.internal.training.Regime;

class EncoderDecoderTest {
  private static final List<String> SOURCES = List.of("a b", "b c", "c a", "a");
  private static final List<String> TARGETS = List.of("x y", "y z", "z x", "x");
  private static final EncoderDecoder.Size TINY = new EncoderDecoder.Size(32, 16, 0, 1);

  @TempDir Path root;

  private final class Data implements TrainingData {
    final Path checkpoints = Files.createTempDirectory(root, "checkpoints");
    final List<Double> perplexities = new ArrayList<>();
    final int copies;
    final List<String> devTargets;

    Data(int copies, List<String> devTargets) throws IOException {
      this.copies = copies;
      this.devTargets = devTargets;
    }

    @Override
    public ParallelCorpus parallelCorpus() {
      return new ParallelCorpus(repeated(SOURCES), repeated(TARGETS));
    }

    private Corpus repeated(List<String> lines) {
      return Corpus.of(Collections.nCopies(copies, lines).stream().flatMap(List::stream).toList());
    }

    @Override
    public ParallelCorpus devSet() {
      return new ParallelCorpus(Corpus.of(SOURCES), Corpus.of(devTargets));
    }

    @Override
    public Optional<Path> checkpoints() {
      return Optional.of(checkpoints);
    }

    @Override
    public void note(String curve, double x, double y) {
      if (curve.equals("dev perplexity by update")) {
        perplexities.add(y);
      }
    }

    @Override
    public Corpus sourceText() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Corpus targetText() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Corpus readAsTarget(Path file) {
      throw new UnsupportedOperationException();
    }

    @Override
    public AlignedCorpus alignedCorpus() {
      throw new UnsupportedOperationException();
    }

    @Override
    public PhraseTable phraseTable() {
      throw new UnsupportedOperationException();
    }
  }

  private EncoderDecoder model(Direction direction, Regime regime, int threads, Progress progress) {
    return new EncoderDecoder(
        new EncoderDecoder.Settings(direction, 10, TINY, regime),
        Workers.of(threads),
        Scratch.under(root, 0),
        progress);
  }

  private Path train(EncoderDecoder model, Data data) throws IOException {
    Path folder = Files.createTempDirectory(root, "model");
    model.train(data, folder);
    return folder;
  }

  private long checksum(Regime regime, int threads, Progress progress, Data data)
      throws IOException {
    Path file =
        train(model(Direction.LEFT_TO_RIGHT, regime, threads, progress), data).resolve("model");
    CRC32 crc = new CRC32();
    for (float[] weights :
        NeuralModel.read(file, Direction.LEFT_TO_RIGHT, TINY).network().weights()) {
      for (float weight : weights) {
        crc.update(ByteBuffer.allocate(Float.BYTES).putFloat(weight).array());
      }
    }
    return crc.getValue();
  }

  private static double score(Rescorer rescorer, String source, String target) throws IOException {
    Translated pair = new Translated(Sentence.of(source), Sentence.of(target), Links.parse(""));
    return rescorer.score(List.of(Candidate.of(pair))).get(0)[0];
  }

  @ParameterizedTest
  @EnumSource
  void learnsToPreferTheRightTranslation(Direction direction) throws IOException {
    Regime quick = new Regime(80, 1000, 16, 0.03, 0, 0, 80, 5, 1);
    EncoderDecoder model = model(direction, quick, 1, Progress.silent());
    Rescorer rescorer = model.load(train(model, new Data(1, TARGETS)));
    for (String target : TARGETS) {
      assertThat(score(rescorer, "b c", target) > Math.log(0.5)).isEqualTo(target.equals("y z"));
    }
    assertThat(rescorer.translate(Sentence.of("b c")))
        .isEqualTo(
            direction == Direction.TARGET_TO_SOURCE
                ? Optional.empty()
                : Optional.of(List.of("y", "z")));
  }

  /** The checksum is the same on every machine and JDK, and changes only with the arithmetic. */
  @Test
  void theWeightsDoNotDependOnThreadsOrAnInterruption() throws IOException {
    Regime twoShards = new Regime(3, 1000, 520, 0.02, 0.1, 0.1, 2, 5, 1);
    Data whole = new Data(50, TARGETS);
    long expected = checksum(twoShards, 1, Progress.silent(), whole);
    Data killed = new Data(50, TARGETS);
    AtomicInteger updates = new AtomicInteger();
    Progress killing =
        (what, total) ->
            units -> {
              if (updates.incrementAndGet() == 3) {
                throw new CancellationException();
              }
            };
    assertThatThrownBy(() -> checksum(twoShards, 3, killing, killed))
        .isInstanceOf(CancellationException.class);
    assertThat(checksum(twoShards, 2, killing, killed))
        .isEqualTo(expected)
        .isEqualTo(1_590_306_194L);
    assertThat(updates).hasValue(4);
    assertThat(killed.perplexities).hasSize(2).isEqualTo(whole.perplexities);
  }

  @Test
  void stopsEarlyAndKeepsTheBestWeights() throws IOException {
    Data data = new Data(1, List.of("z z z z", "x x x x", "y y y y", "z z z z"));
    Regime impatient = new Regime(100, 1000, 16, 0.05, 0, 0, 5, 2, 1);
    EncoderDecoder model = model(Direction.LEFT_TO_RIGHT, impatient, 1, Progress.silent());
    Rescorer rescorer = model.load(train(model, data));
    double best = Collections.min(data.perplexities);
    assertThat(data.perplexities).hasSizeLessThan(20).hasSize(data.perplexities.indexOf(best) + 3);
    double sum = 0;
    for (int i = 0; i < SOURCES.size(); i++) {
      sum += score(rescorer, SOURCES.get(i), data.devTargets.get(i));
    }
    assertThat(Math.exp(-sum / 20)).isCloseTo(best, withinPercentage(1e-6));
  }

  @Test
  void aLossThatIsNoNumberIsAClearError() {
    Regime wild = new Regime(40, 1000, 16, 1e30, 0, 0, 10, 5, 1);
    assertThatThrownBy(() -> checksum(wild, 1, Progress.silent(), new Data(1, TARGETS)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the loss is NaN at update")
        .hasMessageContaining("training.learning-rate");
  }
}
