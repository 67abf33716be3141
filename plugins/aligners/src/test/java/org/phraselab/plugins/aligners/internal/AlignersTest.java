package org.phraselab.plugins.aligners.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.training.WordClasses;
import org.phraselab.plugins.aligners.internal.lexicon.Priors;

/** What every trained aligner promises. */
class AlignersTest {
  private static final Samples.Language LANGUAGE = Samples.language(600);
  private static final Priors PRIORS = new Priors(0, 5, 4, 1);
  private static final JumpSettings JUMPS = new JumpSettings(0.2, 10, 1e-4);
  private static final Progress SILENT = Progress.silent();

  @TempDir Path folder;

  interface Maker extends BiFunction<Workers, Scratch, ReusableAligner> {}

  static Stream<Named<Maker>> aligners() {
    var agreeing =
        new HmmAligner.Settings(2, 3, true, PRIORS, JUMPS, HmmAligner.Decoding.POSTERIOR, 0.4);
    var textbook =
        new HmmAligner.Settings(
            4, 3, false, Priors.sparse(0), JUMPS, HmmAligner.Decoding.VITERBI, 0.4);
    var separate =
        new HmmAligner.Settings(4, 3, false, PRIORS, JUMPS, HmmAligner.Decoding.POSTERIOR, 0.4);
    var diagonal = new DiagonalAligner.Settings(1, 4, 4, 14, 0.08, 0.01);
    var joint = new JointAligner.Settings(2, 3, PRIORS, JUMPS, 0.5);
    var ibm3 = new Ibm3Aligner.Settings(4, 2, 1, 0.02, PRIORS, JUMPS);
    var ibm4 = new Ibm4Aligner.Settings(4, 2, 1, 0.02, PRIORS, JUMPS, ByLength::new, ByLength::new);
    return Stream.of(
        named(
            "ibm1", (w, s) -> new Ibm1Aligner(new Ibm1Aligner.Settings(5, true, 0), w, s, SILENT)),
        named("ibm2", (w, s) -> new Ibm2Aligner(new Ibm2Aligner.Settings(4, 2, 0), w, s, SILENT)),
        named("diagonal", (w, s) -> new DiagonalAligner(diagonal, w, s, SILENT)),
        named("hmm", (w, s) -> new HmmAligner(agreeing, w, s, SILENT)),
        named("textbook hmm", (w, s) -> new HmmAligner(textbook, w, s, SILENT)),
        named("hmm without agreement", (w, s) -> new HmmAligner(separate, w, s, SILENT)),
        named("joint", (w, s) -> new JointAligner(joint, w, s, SILENT)),
        named("ibm3", (w, s) -> new Ibm3Aligner(ibm3, w, s, SILENT)),
        named("ibm4", (w, s) -> new Ibm4Aligner(ibm4, w, s, SILENT)));
  }

  private static Named<Maker> named(String name, Maker maker) {
    return Named.of(name, maker);
  }

  @ParameterizedTest
  @MethodSource("aligners")
  void learnsALanguageWithReordering(Maker maker) throws IOException {
    Collected links = align(create(maker), LANGUAGE.corpus(), new Collected());
    assertThat(links.forward).isEqualTo(LANGUAGE.links());
    assertThat(links.reverse).isEqualTo(LANGUAGE.links());
  }

  @ParameterizedTest
  @MethodSource("aligners")
  void savesTheSameBytesAtAnyThreadCountAndMemoryBudget(Maker maker) throws IOException {
    ParallelCorpus noise = Samples.noise(new Random(1), 900);
    Path one = Files.createDirectory(folder.resolve("one"));
    Path three = Files.createDirectory(folder.resolve("three"));
    create(maker).train(noise, one);
    maker.apply(Workers.of(3), Scratch.under(folder, 400)).train(noise, three);
    assertThat(three.resolve("model")).hasSameBinaryContentAs(one.resolve("model"));
  }

  @ParameterizedTest
  @MethodSource("aligners")
  void aSavedModelGivesTheLinksOfTraining(Maker maker) throws IOException {
    ParallelCorpus noise = Samples.noise(new Random(2), 300);
    create(maker).train(noise, folder);
    Collected applied = new Collected();
    create(maker).apply(folder, noise, applied);
    Collected trained = align(create(maker), noise, new Collected());
    assertThat(applied.forward).isEqualTo(trained.forward);
    assertThat(applied.reverse).isEqualTo(trained.reverse);
  }

  @ParameterizedTest
  @MethodSource("aligners")
  void aSavedModelAlignsUnseenWordsAndLengths(Maker maker) throws IOException {
    create(maker).train(LANGUAGE.corpus(), folder);
    Collected links = new Collected();
    create(maker)
        .apply(
            folder,
            Samples.corpus(
                "d c b new ||| 3 1 2 neu",
                "a ||| ",
                "Ada Bo ||| Bo Ada",
                "a ".repeat(120) + "||| 0 1"),
            links);
    assertThat(links.forward.subList(0, 3))
        .map(Links::toString)
        .containsExactly("0-0 1-2 2-1 3-3", "", "0-1 1-0");
    assertThat(links.reverse.get(3).fits(120, 2)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("aligners")
  void aDirectionHasTheSameLinksAloneAsBesideTheOther(Maker maker) throws IOException {
    ParallelCorpus noise = Samples.noise(new Random(3), 200);
    ReusableAligner aligner = create(maker);
    Collected both = align(aligner, noise, new Collected());
    assertThat(align(aligner, noise, new Collected(Direction.FORWARD)).forward)
        .isEqualTo(both.forward);
    assertThat(align(aligner, noise, new Collected(Direction.REVERSE)).reverse)
        .isEqualTo(both.reverse);
  }

  @ParameterizedTest
  @MethodSource("aligners")
  void everyPairOfADegenerateCorpusGetsLinksThatFit(Maker maker) throws IOException {
    for (ParallelCorpus corpus :
        List.of(
            Samples.corpus("a ||| ", " ||| x"),
            Samples.corpus("a ||| x"),
            Samples.corpus("a ||| " + "x y ".repeat(60), "a b ".repeat(60) + "||| x"))) {
      Collected links = align(create(maker), corpus, new Collected());
      assertThat(links.forward).hasSize(corpus.size());
      for (int pair = 0; pair < corpus.size(); pair++) {
        int sources = corpus.source().length(pair);
        int targets = corpus.target().length(pair);
        assertThat(links.forward.get(pair).fits(sources, targets)).isTrue();
        assertThat(links.reverse.get(pair).fits(sources, targets)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("aligners")
  void posteriorsChangeNoLinkAndScoreAWrongTranslationLow(Maker maker) throws IOException {
    ParallelCorpus corpus = LANGUAGE.corpus();
    create(maker).train(corpus, folder);
    Aligner saved = create(maker).load(folder);
    Collected links = align(saved, corpus, new Collected().withPosteriors());
    assertThat(links.forward).isEqualTo(LANGUAGE.links());
    Links right = LANGUAGE.links().get(0);
    for (int link = 0; link < right.size(); link++) {
      assertThat(links.posteriors.get(0).mean(right.source(link), right.target(link)))
          .isGreaterThan(0.5);
    }
    ParallelCorpus other =
        Samples.corpus("a b c d ||| 0 2 1 3", "a b c d ||| 9 8 7 6", "aa bb ||| cc dd", " ||| 1");
    assertThat(align(saved, other, new Collected().withPosteriors()).posteriors)
        .extracting(pair -> pair.pairScore() > 0.5)
        .containsExactly(true, false, false, false);
  }

  private ReusableAligner create(Maker maker) {
    return maker.apply(Workers.of(1), Scratch.under(folder, 1 << 24));
  }

  private static Collected align(Aligner aligner, ParallelCorpus corpus, Collected links)
      throws IOException {
    aligner.align(corpus, links);
    return links;
  }

  private static final class Collected implements LinkSink {
    final List<Links> forward = new ArrayList<>();
    final List<Links> reverse = new ArrayList<>();
    final List<Posteriors> posteriors = new ArrayList<>();
    private final Set<Direction> wanted;
    private boolean withPosteriors;

    Collected() {
      wanted = EnumSet.allOf(Direction.class);
    }

    Collected(Direction only) {
      wanted = EnumSet.of(only);
    }

    @Override
    public void add(Links forwardLinks, Links reverseLinks) {
      forward.add(forwardLinks);
      reverse.add(reverseLinks);
    }

    Collected withPosteriors() {
      withPosteriors = true;
      return this;
    }

    @Override
    public boolean wantsPosteriors() {
      return withPosteriors;
    }

    @Override
    public void add(Links forwardLinks, Links reverseLinks, Posteriors found) {
      add(forwardLinks, reverseLinks);
      posteriors.add(found);
    }

    @Override
    public boolean wants(Direction direction) {
      return wanted.contains(direction);
    }
  }

  private static final class ByLength implements WordClasses {
    @Override
    public int size() {
      return 2;
    }

    @Override
    public int classOf(Phrase phrase, int position) {
      return phrase.word(position).length() % 2;
    }
  }
}
