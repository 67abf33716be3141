package org.phraselab.plugins.aligners.internal.preorder;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.text.Rewriter;

/**
 * Puts source words in the order of their translations, with a discriminative {@link Bracketing}
 * parser that learns from the word links alone (Neubig, Watanabe and Mori 2012). It notes the mean
 * Kendall's tau before and after, on training sentences that it holds out.
 */
@Extension
@ExtensionType(
    name = "preorder",
    summary = "Puts source words in the target's order, as learned from the training links.")
public final class Preorder implements Rewriter {
  private static final String FILE = "preorder";
  private static final int MAX_LENGTH = 50;
  private static final int MAX_HELD_OUT = 1000;
  private static final int HELD_OUT_SHARE = 20;
  private static final int ROWS_PER_SENTENCE = 16;
  private static final int MAX_ROWS = 1 << 20;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "3", min = 1, doc = "Passes over the training sentences.")
          int iterations,
      @Setting(
              byDefault = "100000",
              min = 1,
              doc = "The most sentences to learn from, drawn evenly.")
          int sentences,
      @Setting(doc = "The layers to look at. Without a list, all that the training source has.")
          Optional<List<String>> layers) {}

  private final Settings settings;
  private final Progress progress;

  public Preorder(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
  }

  @Override
  public boolean learnsFromLinks() {
    return true;
  }

  @Override
  public void train(Data data, Path folder) throws IOException {
    if (!data.isSource()) {
      throw new InputException("preorder orders the source. Move it to text.source-rewriters.");
    }
    AlignedCorpus corpus = data.alignedCorpus();
    Corpus source = corpus.source();
    WordViews views =
        WordViews.learn(
            source, settings.layers().orElseGet(() -> List.copyOf(source.layerNames())));
    int[] usable =
        IntStream.range(0, corpus.size())
            .filter(pair -> source.length(pair) > 1 && source.length(pair) <= MAX_LENGTH)
            .toArray();
    Random random = new Random(1);
    IntArrays.shuffle(usable, random);
    int heldOut = Math.min(MAX_HELD_OUT, usable.length / HELD_OUT_SHARE);
    int[] training = Arrays.stream(usable).skip(heldOut).limit(settings.sentences()).toArray();
    Orderer orderer = new Orderer(views, learn(corpus, views, training, random));
    orderer.write(folder.resolve(FILE));
    int[] test = Arrays.copyOf(usable, heldOut);
    meanTau(corpus, test, sentence -> IntStream.range(0, sentence.size()).toArray())
        .ifPresent(tau -> data.note("tau-before", tau));
    meanTau(corpus, test, orderer::order).ifPresent(tau -> data.note("tau-after", tau));
  }

  private float[] learn(AlignedCorpus corpus, WordViews views, int[] pairs, Random random) {
    int rows =
        (int) Math.min(MAX_ROWS, 2 * Long.highestOneBit(ROWS_PER_SENTENCE * (pairs.length + 1L)));
    OrderLearner learner = new OrderLearner(rows);
    try (Progress.Meter meter =
        progress.start("learning word order", (long) settings.iterations() * pairs.length)) {
      for (int iteration = 0; iteration < settings.iterations(); iteration++) {
        for (int pair : IntArrays.shuffle(pairs, random)) {
          Sentence sentence = corpus.source().annotated(pair);
          learner.learn(
              new SpanFeatures(views.of(sentence), rows),
              new TargetOrder(corpus.links(pair), sentence.size()));
          meter.advance(1);
        }
      }
    }
    return learner.averaged();
  }

  private static OptionalDouble meanTau(
      AlignedCorpus corpus, int[] pairs, Function<Sentence, int[]> order) {
    return Arrays.stream(pairs)
        .mapToObj(
            pair ->
                new TargetOrder(corpus.links(pair), corpus.source().length(pair))
                    .tau(order.apply(corpus.source().annotated(pair))))
        .flatMapToDouble(OptionalDouble::stream)
        .average();
  }

  @Override
  public Model load(Path folder) throws IOException {
    return Orderer.open(folder.resolve(FILE));
  }
}
