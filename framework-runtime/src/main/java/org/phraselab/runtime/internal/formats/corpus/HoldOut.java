package org.phraselab.runtime.internal.formats.corpus;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Place;

/**
 * Draws a dev and a test set from a corpus: the distinct sources with the lowest seeded hashes. So
 * the draw takes one pass, and the test set does not depend on the size of the dev set.
 */
public record HoldOut(int dev, int test, int seed) {
  private static final int MOST_PAIRS = 1_000_000;

  /** A pair, and its place in the corpus. */
  record Pair(long number, TypedLine source, TypedLine target) {}

  /** Reads {@code corpus.hold-out}. */
  public static HoldOut parse(Block block) {
    block.allowOnly(List.of("dev", "test", "seed"));
    HoldOut holdOut =
        new HoldOut(number(block, "dev", 0), number(block, "test", 0), number(block, "seed", 1));
    if (holdOut.dev + holdOut.test == 0) {
      throw block.place().error("say how many pairs to draw, as in { dev = 1000, test = 1000 }.");
    }
    return holdOut;
  }

  /** The size of a set. */
  public int size(Subset.Part part) {
    return part == Subset.Part.DEV ? dev : test;
  }

  /** The test set's pairs, and then the dev set's. No pair has an empty side. */
  List<Pair> draw(ParallelReader reader, CorpusFiles files) throws IOException {
    HashFunction hash = Hashing.murmur3_128(seed);
    TreeMap<Long, Pair> lowest = new TreeMap<>();
    int wanted = dev + test;
    long[] number = {0};
    reader.read(
        files,
        (source, target) -> {
          String plain = Spellings.plain(source.text());
          if (!plain.isEmpty() && !Spellings.plain(target.text()).isEmpty()) {
            lowest.putIfAbsent(
                hash.hashUnencodedChars(plain).asLong(), new Pair(number[0]++, source, target));
          }
          // One more is kept, to show that something is left for training.
          if (lowest.size() > wanted + 1) {
            lowest.pollLastEntry();
          }
        });
    if (lowest.size() <= wanted) {
      throw new InputException(
          "corpus.hold-out takes %s pairs, but corpus.train has only %s different sentences. Lower corpus.hold-out.dev and corpus.hold-out.test."
              .formatted(wanted, lowest.size()));
    }
    return List.copyOf(lowest.values()).subList(0, wanted);
  }

  /** One set of those drawn, in the order of the corpus. */
  List<Pair> part(List<Pair> drawn, Subset.Part part) {
    return (part == Subset.Part.TEST ? drawn.subList(0, test) : drawn.subList(test, test + dev))
        .stream().sorted(Comparator.comparingLong(Pair::number)).toList();
  }

  private static int number(Block block, String key, int byDefault) {
    long number = block.find(key).map(Place::whole).orElse((long) byDefault);
    int most = key.equals("seed") ? Integer.MAX_VALUE : MOST_PAIRS;
    if (number < 0 || number > most) {
      throw block.get(key).error("must be from 0 to " + most + ", not " + number + ".");
    }
    return (int) number;
  }
}
