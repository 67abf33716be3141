package org.phraselab.plugins.symmetrizers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.testsupport.PlainTextFiles;

class PosteriorSymmetrizersTest {
  @TempDir Path folder;

  @Test
  void posteriorKeepsWhatReachesTheThreshold() {
    Posteriors posteriors =
        new Posteriors(
            Links.parse("0-0 0-1 1-0 1-1"),
            new float[] {1, 1, 0.25f, 0.75f},
            new float[] {0.5f, 0, 0.5f, 0.5f},
            1);
    LinkEvidence pair =
        new LinkEvidence(
            Phrase.parse("a b"), Phrase.parse("x y"), Links.NONE, Links.NONE, posteriors);
    assertThat(posterior(0.5, Posterior.Combination.MEAN).symmetrize(pair))
        .hasToString("0-0 0-1 1-1");
    assertThat(posterior(0.5, Posterior.Combination.PRODUCT).symmetrize(pair)).hasToString("0-0");
  }

  @Test
  void supervisedLearnsThatAnArticleBelongsToItsNounAndKeepsTheSameBytes() throws IOException {
    Random random = new Random(1);
    List<String> sources = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    List<String> gold = new ArrayList<>();
    for (int pair = 0; pair < 20; pair++) {
      boolean article = pair % 2 == 0;
      int verb = random.nextInt(6);
      int noun = random.nextInt(6);
      sources.add("v" + verb + " n" + noun);
      targets.add("verb" + verb + (article ? " the" : " now") + " noun" + noun);
      gold.add(article ? "0-0 1-1 1-2" : "0-0 1-2");
    }
    ParallelCorpus corpus = new ParallelCorpus(Corpus.of(sources), Corpus.of(targets));
    List<LinkEvidence> evidence =
        IntStream.range(0, corpus.size())
            .mapToObj(i -> aligned(corpus.source().sentence(i), corpus.target().sentence(i)))
            .toList();
    Path one = Files.createDirectory(folder.resolve("one"));
    Path three = Files.createDirectory(folder.resolve("three"));
    supervised(gold, 1).train(corpus, evidence, one);
    supervised(gold, 3).train(corpus, evidence, three);
    assertThat(three.resolve("classifier")).hasSameBinaryContentAs(one.resolve("classifier"));

    PosteriorSymmetrizer learned = supervised(List.of(), 1).load(one);
    assertThat(learned.symmetrize(aligned(Phrase.parse("v1 new"), Phrase.parse("verb1 the novel"))))
        .hasToString("0-0 1-1 1-2");
    assertThat(learned.symmetrize(aligned(Phrase.parse("v1 new"), Phrase.parse("verb1 now novel"))))
        .hasToString("0-0 1-2");
  }

  @Test
  void supervisedRefusesGoldLinksOfAnotherCorpus() {
    ParallelCorpus corpus = new ParallelCorpus(Corpus.of(List.of("a")), Corpus.of(List.of("x")));
    assertThatThrownBy(() -> supervised(List.of("0-0 5-7"), 1).check(corpus))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gold, line 1: a link lies outside");
  }

  private static LinkEvidence aligned(Phrase source, Phrase target) {
    Links links = Links.parse("0-0 1-2");
    return new LinkEvidence(source, target, links, links, Posteriors.certain(links, links, 5));
  }

  private static Posterior posterior(double threshold, Posterior.Combination combination) {
    return new Posterior(new Posterior.Settings(threshold, combination));
  }

  private Supervised supervised(List<String> gold, int threads) throws IOException {
    Path file = Files.write(folder.resolve("gold"), gold);
    return new Supervised(
        new Supervised.Settings(file, Optional.empty(), false, Optional.empty()),
        new PlainTextFiles(),
        Workers.of(threads));
  }
}
