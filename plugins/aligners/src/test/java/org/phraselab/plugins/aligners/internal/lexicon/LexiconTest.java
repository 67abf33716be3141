package org.phraselab.plugins.aligners.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.plugins.aligners.internal.Samples;
import org.phraselab.plugins.aligners.internal.positions.UniformPositions;
import org.phraselab.plugins.aligners.internal.training.Recipe;
import org.phraselab.plugins.aligners.internal.training.Stage;
import org.phraselab.plugins.aligners.internal.training.Trainer;

class LexiconTest {
  private static final Workers WORKERS = Workers.of(1);
  private static final Scratch NEVER_SPILLS = Scratch.under(Path.of("unused"), 1 << 24);

  @Test
  void model1WithoutTheEmptyWordGivesTheTextbookFigures() throws IOException {
    Lexicon lexicon =
        uniform(
            Samples.corpus(
                "the dog ||| le chien", "the cat ||| le chat", "the bus ||| l' autobus"));
    start(lexicon, "the", "le chien chat l' autobus", .23f, .2f, .11f, .25f, .21f);
    start(lexicon, "dog", "le chien", .2f, .16f);
    start(lexicon, "cat", "le chat", .26f, .19f);
    start(lexicon, "bus", "l' autobus", .19f, .27f);

    train(lexicon, 1, false, Priors.sparse(0), false);
    assertThat(forward(lexicon, "the", "le")).isCloseTo(.3425, within(1e-4));
    assertThat(forward(lexicon, "dog", "chien")).isCloseTo(.4886, within(1e-4));
    train(lexicon, 4, false, Priors.sparse(0), false);
    assertThat(forward(lexicon, "the", "le")).isCloseTo(.712, within(1e-3));
    assertThat(forward(lexicon, "dog", "chien")).isCloseTo(.7229, within(1e-4));
    train(lexicon, 15, false, Priors.sparse(0), false);
    assertThat(forward(lexicon, "the", "le")).isCloseTo(.944, within(1e-3));
    assertThat(forward(lexicon, "dog", "chien")).isCloseTo(.9442, within(1e-4));
    assertThat(forward(lexicon, "bus", "autobus")).isCloseTo(.5072, within(1e-4));
  }

  @Property(seed = "1", tries = 40)
  void equalsModel1OnDenseTables(@ForAll long seed, @ForAll boolean agreement) throws IOException {
    ParallelCorpus corpus = Samples.noise(new Random(seed), 12);
    Lexicon lexicon = uniform(corpus);
    train(lexicon, 3, true, Priors.sparse(0), agreement);

    DenseModel forward = new DenseModel(corpus.source(), corpus.target());
    DenseModel reverse = new DenseModel(corpus.target(), corpus.source());
    for (int iteration = 0; iteration < 3; iteration++) {
      double[][] nextForward = forward.next(agreement ? reverse : null);
      reverse.table = reverse.next(agreement ? forward : null);
      forward.table = nextForward;
    }
    for (int source = 0; source < lexicon.index().sourceWords(); source++) {
      int[] targets = lexicon.index().row(source);
      for (int slot = 0; slot < targets.length; slot++) {
        assertThat((double) lexicon.forward(source, slot))
            .isCloseTo(forward.table[source][targets[slot]], within(1e-4));
        assertThat((double) lexicon.reverse(source, slot))
            .isCloseTo(reverse.table[targets[slot]][source], within(1e-4));
      }
    }
  }

  @Test
  void aRareFormLearnsFromOthersWithItsPrefix() throws IOException {
    ParallelCorpus corpus =
        Samples.corpus("hundes ||| dog", "hunden ||| dog", "hunde xy ||| dog z");
    Lexicon plain = uniform(corpus);
    Lexicon backedOff = uniform(corpus);
    train(plain, 1, true, Priors.sparse(0), false);
    train(backedOff, 1, true, new Priors(0, 1, 4, 0), false);
    // The word has 1/3 for each target; its prefix has 1/2 + 1/2 + 1/3 for dog, and 1/3 for z.
    assertThat(forward(plain, "hunde", "dog")).isCloseTo(0.5, within(1e-6));
    assertThat(forward(backedOff, "hunde", "dog")).isCloseTo((0.5 + 0.8) / 2, within(1e-6));
  }

  @Test
  void wordsSpelledTheSameGetThePriorCount() throws IOException {
    Lexicon lexicon = uniform(Samples.corpus("bei berlin ||| near berlin"));
    train(lexicon, 1, true, new Priors(0, 0, 1, 1), false);
    assertThat(forward(lexicon, "berlin", "berlin")).isCloseTo((4 / 3.0) / (5 / 3.0), within(1e-6));
  }

  @Test
  void digammaHasItsKnownValues() {
    double euler = 0.5772156649015329;
    assertThat(LexiconEstimator.expDigamma(1)).isCloseTo(Math.exp(-euler), withinPercentage(0.02));
    assertThat(LexiconEstimator.expDigamma(0.5))
        .isCloseTo(Math.exp(-euler) / 4, withinPercentage(0.02));
    assertThat(LexiconEstimator.expDigamma(1000)).isCloseTo(999.5, within(1e-3));
  }

  private static Lexicon uniform(ParallelCorpus corpus) throws IOException {
    return new Lexicon(Cooccurrences.of(corpus, WORKERS, NEVER_SPILLS), WORKERS);
  }

  private static void train(
      Lexicon lexicon, int iterations, boolean emptyWord, Priors priors, boolean agreement)
      throws IOException {
    Stage stage =
        new Stage("ibm1", iterations, (sides, previous) -> new UniformPositions(emptyWord));
    new Trainer(lexicon, new Recipe(List.of(stage), priors, agreement), WORKERS)
        .train(EnumSet.allOf(Direction.class), Progress.silent());
  }

  private static void start(Lexicon lexicon, String source, String targets, float... values) {
    int word = lexicon.index().corpus().source().vocabulary().id(source);
    long[] row = new long[values.length];
    for (int k = 0; k < values.length; k++) {
      row[slot(lexicon, word, Tokens.split(targets).get(k))] = Lexicon.pack(values[k], 1);
    }
    lexicon.setRow(word, row);
  }

  private static double forward(Lexicon lexicon, String source, String target) {
    int word = lexicon.index().corpus().source().vocabulary().id(source);
    return lexicon.forward(word, slot(lexicon, word, target));
  }

  private static int slot(Lexicon lexicon, int source, String target) {
    int word = lexicon.index().corpus().target().vocabulary().id(target);
    return Arrays.stream(lexicon.index().row(source)).boxed().toList().indexOf(word);
  }

  /** Model 1 as the textbook has it. The last row is the empty word's. */
  private static final class DenseModel {
    private final Corpus given;
    private final Corpus explained;
    double[][] table;

    DenseModel(Corpus given, Corpus explained) {
      this.given = given;
      this.explained = explained;
      table = new double[given.vocabulary().size() + 1][explained.vocabulary().size()];
      Stream.of(table).forEach(row -> Arrays.fill(row, 1.0 / row.length));
    }

    double posterior(int pair, int givenWord, int explainedWord) {
      double total = table[table.length - 1][explainedWord];
      for (int word : given.ids(pair)) {
        total += table[word][explainedWord];
      }
      return table[givenWord][explainedWord] / total;
    }

    double[][] next(@Nullable DenseModel other) {
      double[][] counts = new double[table.length][table[0].length];
      for (int pair = 0; pair < given.size(); pair++) {
        for (int f : explained.ids(pair)) {
          counts[table.length - 1][f] += 1;
          for (int e : given.ids(pair)) {
            double count =
                posterior(pair, e, f) * (other == null ? 1 : other.posterior(pair, f, e));
            counts[e][f] += count;
            counts[table.length - 1][f] -= count;
          }
        }
      }
      for (double[] row : counts) {
        double total = Arrays.stream(row).sum();
        Arrays.setAll(row, f -> row[f] / total);
      }
      return counts;
    }
  }
}
