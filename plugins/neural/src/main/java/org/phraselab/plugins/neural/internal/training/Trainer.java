package org.phraselab.plugins.neural.internal.training;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.neural.internal.network.Dropout;
import org.phraselab.plugins.neural.internal.network.EncodedInput;
import org.phraselab.plugins.neural.internal.network.Parameter;
import org.phraselab.plugins.neural.internal.network.Pass;
import org.phraselab.plugins.neural.internal.network.Transformer;
import org.phraselab.plugins.neural.internal.network.Transformer.Example;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Trains a network, and leaves it with the weights that had the best dev perplexity. Every random
 * number follows from the seed and the update's number, so a resumed training gives the same bytes.
 */
public final class Trainer {
  private static final Logger LOG = LoggerFactory.getLogger(Trainer.class);

  /** The share of the updates during which the learning rate rises. */
  private static final double WARM_UP = 0.05;

  private final String name;
  private final Transformer network;
  private final Regime regime;
  private final Workers workers;
  private final Optimizer optimizer;
  private final Dropout dropout;
  private final Pass[] passes;

  /** A trainer that the log calls by this name. */
  public Trainer(String name, Transformer network, Regime regime, Workers workers) {
    this.name = name;
    this.network = network;
    this.regime = regime;
    this.workers = workers;
    this.optimizer = new Optimizer(network, workers);
    Random random = random(0, 0);
    network.parameters().forEach(parameter -> parameter.randomize(random));
    this.dropout = Dropout.of(regime.dropout(), network.shape().width(), random);
    this.passes = Stream.generate(Pass::new).limit(workers.threads()).toArray(Pass[]::new);
  }

  /**
   * Trains, going on from the checkpoint in the folder if there is one.
   *
   * @param examples at least one
   * @param dev if empty, the last weights are kept
   * @return the learning curve
   */
  public List<Check> train(
      List<Example> examples, List<Example> dev, Path checkpoints, Progress progress)
      throws IOException {
    long perEpoch = Batches.tokens(examples);
    int batch = (int) Math.min(regime.batch(), perEpoch);
    int updates = (int) Math.min(regime.updates(), regime.epochs() * perEpoch / batch);
    float[][] best = network.zeros();
    List<float[][]> state = new ArrayList<>(List.of(network.weights(), best));
    state.addAll(optimizer.state());
    Checkpoint checkpoint = new Checkpoint(checkpoints, state);
    List<Check> checks = checkpoint.restore();
    int resumed = checks.isEmpty() ? 0 : checks.get(checks.size() - 1).update();
    Batches batches = new Batches(examples, batch, random(0, 1));
    for (int update = 0; update < resumed; update++) {
      batches.next();
    }
    if (resumed > 0) {
      LOG.info("Training of {} resumes after update {}", name, resumed);
    }
    List<float[][]> gradients = Stream.generate(network::zeros).limit(batches.shards()).toList();
    long started = System.nanoTime();
    try (Progress.Meter meter = progress.start("train " + name, updates - resumed)) {
      int done = resumed;
      while (done < updates && checksSinceBest(checks) < regime.patience()) {
        double loss = 0;
        long tokens = 0;
        do {
          List<List<Example>> shards = batches.next();
          loss += update(shards, gradients, ++done, updates);
          tokens += shards.stream().mapToLong(Batches::tokens).sum();
          meter.advance(1);
        } while (done < updates && done % regime.checkEvery() != 0);
        checks.add(new Check(done, loss / tokens, finite(perplexity(dev), done)));
        if (checksSinceBest(checks) == 0) {
          copy(network.weights(), best);
        }
        checkpoint.save(checks);
        long left = (System.nanoTime() - started) / (done - resumed) * (updates - done);
        report(checks.get(checks.size() - 1), updates, !dev.isEmpty(), left);
      }
    }
    copy(best, network.weights());
    network.parameters().forEach(Parameter::changed);
    return checks;
  }

  /** Makes one update, and returns the batch's negative log probability before it. */
  private double update(
      List<List<Example>> shards, List<float[][]> gradients, int number, int updates) {
    double[] losses = new double[shards.size()];
    workers.run(
        losses.length,
        (shard, worker) ->
            losses[shard] =
                network.learn(
                    passes[worker],
                    shards.get(shard),
                    dropout.with(random(number, shard)),
                    (float) regime.labelSmoothing(),
                    gradients.get(shard)));
    double rising = number / (WARM_UP * updates);
    double falling = (updates - number + 1) / ((1 - WARM_UP) * updates);
    double rate = regime.learningRate() * Math.min(1, Math.min(rising, falling));
    optimizer.update(gradients, number, (float) rate);
    return finite(sum(losses), number);
  }

  private double perplexity(List<Example> dev) {
    double[] scores = new double[dev.size()];
    workers.run(
        scores.length,
        (i, worker) ->
            scores[i] =
                new EncodedInput(network, passes[worker], dev.get(i).input())
                    .score(List.of(dev.get(i).output()))[0]);
    return StableMath.exp(-sum(scores) / (double) Math.max(1, Batches.tokens(dev)));
  }

  private double finite(double loss, int update) {
    if (!Double.isFinite(loss)) {
      throw new InputException(
          ("Training of %s diverged: the loss is %s at update %s. Lower training.learning-rate"
                  + " from %s, to a tenth for instance.")
              .formatted(name, loss, update, regime.learningRate()));
    }
    return loss;
  }

  /** Of equal checks the last is the best. */
  private static int checksSinceBest(List<Check> checks) {
    int best = 0;
    for (int i = 0; i < checks.size(); i++) {
      best = checks.get(i).perplexity() <= checks.get(best).perplexity() ? i : best;
    }
    return Math.max(0, checks.size() - 1 - best);
  }

  private void report(Check check, int updates, boolean hasDev, long nanosLeft) {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(nanosLeft);
    LOG.info(
        String.format(
            Locale.ROOT,
            "Training %s, update %d of %d: loss %.2f%s, %d min %02d s left",
            name,
            check.update(),
            updates,
            check.loss(),
            hasDev ? String.format(Locale.ROOT, ", dev perplexity %.2f", check.perplexity()) : "",
            seconds / 60,
            seconds % 60));
  }

  private Random random(int update, int shard) {
    long stream = (long) update << 32 | shard;
    return new Random(HashCommon.murmurHash3(HashCommon.murmurHash3(regime.seed()) + stream + 1));
  }

  /** From first to last; a stream's sum is compensated in ways that differ between JDKs. */
  private static double sum(double[] terms) {
    return Arrays.stream(terms).reduce(0, Double::sum);
  }

  private static void copy(float[][] from, float[][] to) {
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, from[i].length);
    }
  }
}
