package org.phraselab.plugins.aligners.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/** Seeded test data. */
public final class Samples {
  private Samples() {}

  /** A corpus with its right links. */
  public record Language(ParallelCorpus corpus, List<Links> links) {}

  /** Pairs written as {@code source ||| target}. */
  public static ParallelCorpus corpus(String... pairs) {
    return new ParallelCorpus(
        Corpus.of(Stream.of(pairs).map(pair -> pair.substring(0, pair.indexOf("|||"))).toList()),
        Corpus.of(Stream.of(pairs).map(pair -> pair.substring(pair.indexOf("|||") + 3)).toList()));
  }

  /** Short pairs of random words from small vocabularies. */
  public static ParallelCorpus noise(Random random, int pairs) {
    String[] lines = new String[pairs];
    Arrays.setAll(lines, pair -> words(random, "s") + " ||| " + words(random, "t"));
    return corpus(lines);
  }

  private static String words(Random random, String letter) {
    return random
        .ints(1 + random.nextInt(5), 0, 6)
        .mapToObj(word -> letter + word)
        .collect(Collectors.joining(" "));
  }

  /**
   * A word-for-word translation in which the second and third words change places. Every hundredth
   * pair is empty.
   */
  public static Language language(int pairs) {
    Random random = new Random(1);
    String[] lines = new String[pairs];
    List<Links> links = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      int[] words =
          random
              .ints(0, 26)
              .distinct()
              .limit(pair % 100 == 99 ? 0 : 4 + random.nextInt(5))
              .toArray();
      StringBuilder source = new StringBuilder();
      StringBuilder target = new StringBuilder();
      Links.Builder right = new Links.Builder();
      for (int position = 0; position < words.length; position++) {
        int origin = position == 1 || position == 2 ? 3 - position : position;
        source.append((char) ('a' + words[position])).append(' ');
        target.append(' ').append(words[origin]);
        right.add(origin, position);
      }
      lines[pair] = source + "|||" + target;
      links.add(right.build());
    }
    return new Language(corpus(lines), links);
  }

  /** A grid of random words below 3, with random translation probabilities. */
  public static Grid grid(Random random, int given, int explained) {
    Grid grid = new Grid();
    grid.reset(random.ints(given, 0, 3).toArray(), random.ints(explained, 0, 3).toArray());
    for (int at = 0; at < given * explained; at++) {
      grid.links()[at] = 0.05f + 0.9f * random.nextFloat();
    }
    for (int j = 0; j < explained; j++) {
      grid.empty()[j] = 0.05f + 0.9f * random.nextFloat();
    }
    return grid;
  }

  /** Every alignment of a grid, with -1 for the empty word. */
  public static List<int[]> alignments(Grid grid) {
    List<int[]> all = new ArrayList<>();
    int choices = grid.given() + 1;
    for (int code = 0; code < Math.pow(choices, grid.explained()); code++) {
      int[] alignment = new int[grid.explained()];
      for (int j = 0, rest = code; j < alignment.length; j++, rest /= choices) {
        alignment[j] = rest % choices - 1;
      }
      all.add(alignment);
    }
    return all;
  }

  /** The grid's value for explained word j and given word i, or the empty word if that is -1. */
  public static double value(Grid grid, int j, int i) {
    return i < 0 ? grid.empty()[j] : grid.links()[j * grid.given() + i];
  }

  /** Random counts, from which a model gets random parameters. */
  public static Sums counts(Random random, int size) {
    Sums sums = new Sums(size, 1);
    for (int at = 0; at < size; at++) {
      sums.adder(0).add(at, 20 + 100 * random.nextDouble());
    }
    return sums;
  }
}
