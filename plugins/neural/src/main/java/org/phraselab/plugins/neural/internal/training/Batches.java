package org.phraselab.plugins.neural.internal.training;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phraselab.plugins.neural.internal.network.Transformer.Example;

/** Deals out the examples without end, in a new random order for each epoch. */
final class Batches {
  /** The output tokens in a shard. Fixed, so that sums do not depend on the number of threads. */
  private static final int SHARD = 512;

  private final List<Example> examples;
  private final int tokens;
  private final Random random;
  private final int[] order;
  private long dealt;

  Batches(List<Example> examples, int tokens, Random random) {
    this.examples = examples;
    this.tokens = tokens;
    this.random = random;
    this.order = IntStream.range(0, examples.size()).toArray();
  }

  int shards() {
    return (tokens + SHARD - 1) / SHARD;
  }

  /** The shards of the next batch. */
  List<List<Example>> next() {
    List<List<Example>> shards = new ArrayList<>();
    for (int shard = 0; shard < shards(); shard++) {
      List<Example> own = new ArrayList<>();
      int size = 0;
      while (size < tokens / shards()) {
        int place = (int) (dealt++ % order.length);
        if (place == 0) {
          IntArrays.shuffle(order, random);
        }
        Example example = examples.get(order[place]);
        own.add(example);
        size += example.output().length + 1;
      }
      shards.add(own);
    }
    return shards;
  }

  /** The tokens that the network predicts for the examples: their outputs and the ends. */
  static long tokens(List<Example> examples) {
    return examples.stream().mapToLong(example -> example.output().length + 1).sum();
  }
}
