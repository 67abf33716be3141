package org.phraselab.testsupport;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;

/** Small aligned corpora. */
public final class AlignedCorpora {
  private AlignedCorpora() {}

  /** A corpus from a source sentence, a target sentence and their links, again and again. */
  public static AlignedCorpus of(String... lines) {
    return new AlignedCorpus(
        Corpus.of(everyThird(lines, 0)),
        Corpus.of(everyThird(lines, 1)),
        Alignment.of(everyThird(lines, 2).stream().map(Links::parse).toList()));
  }

  /** Pairs of up to 8 words a side, with unlinked words, shared words and crossing links. */
  public static AlignedCorpus random(long seed, int pairs, int vocabulary) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      int sourceLength = 1 + random.nextInt(8);
      int targetLength = 1 + random.nextInt(8);
      lines.add(sentence(random, "s", sourceLength, vocabulary));
      lines.add(sentence(random, "t", targetLength, vocabulary));
      lines.add(links(random, sourceLength, targetLength).toString());
    }
    return of(lines.toArray(String[]::new));
  }

  private static String sentence(Random random, String prefix, int length, int vocabulary) {
    return String.join(
        " ", random.ints(length, 0, vocabulary).mapToObj(word -> prefix + word).toList());
  }

  private static Links links(Random random, int sourceLength, int targetLength) {
    Links.Builder links = new Links.Builder();
    for (int left = random.nextInt(sourceLength + targetLength); left > 0; left--) {
      int source = random.nextInt(sourceLength);
      boolean diagonal = random.nextInt(3) > 0;
      links.add(
          source, diagonal ? source * targetLength / sourceLength : random.nextInt(targetLength));
    }
    return links.build();
  }

  private static List<String> everyThird(String[] lines, int first) {
    return IntStream.range(0, lines.length / 3).mapToObj(pair -> lines[3 * pair + first]).toList();
  }
}
