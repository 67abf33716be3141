package org.phraselab.plugins.aligners.internal.preorder;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;

/** Trains an {@link Orderer}, and measures it on training sentences that it holds out. */
final class OrderTraining {
  private static final int MAX_LENGTH = 50;
  private static final int MAX_HELD_OUT = 1000;
  private static final int HELD_OUT_SHARE = 20;
  private static final int ROWS_PER_SENTENCE = 16;
  private static final int MAX_ROWS = 1 << 20;

  private final Preorder.Settings settings;
  private final Progress progress;

  OrderTraining(Preorder.Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
  }

  /** The figures are the mean Kendall's tau before and after ordering. */
  Orderer train(AlignedCorpus corpus, ObjDoubleConsumer<String> figures) {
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

    int[] test = Arrays.copyOf(usable, heldOut);
    meanTau(corpus, test, sentence -> IntStream.range(0, sentence.size()).toArray())
        .ifPresent(tau -> figures.accept("tau-before", tau));
    meanTau(corpus, test, orderer::order).ifPresent(tau -> figures.accept("tau-after", tau));
    return orderer;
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
}
