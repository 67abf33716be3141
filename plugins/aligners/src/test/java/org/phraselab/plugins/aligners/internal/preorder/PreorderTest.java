package org.phraselab.plugins.aligners.internal.preorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Rewriter;

class PreorderTest {
  @TempDir Path folder;
  private final Map<String, Double> figures = new HashMap<>();

  private record Given(AlignedCorpus alignedCorpus, Map<String, Double> figures)
      implements Rewriter.Data {
    @Override
    public boolean isSource() {
      return true;
    }

    @Override
    public Corpus text() {
      return alignedCorpus.source();
    }

    @Override
    public void note(String name, double value) {
      figures.put(name, value);
    }
  }

  /** The target has the words after the verb before it; the verb is where the argument says. */
  private Rewriter.Model train(BiFunction<Integer, List<String>, Sentence> withVerbAt)
      throws IOException {
    Random random = new Random(1);
    List<Sentence> sources = new ArrayList<>();
    List<Links> links = new ArrayList<>();
    for (int pair = 0; pair < 400; pair++) {
      int length = 3 + random.nextInt(4);
      int verb = 1 + random.nextInt(length - 2);
      sources.add(
          withVerbAt.apply(
              verb,
              random
                  .ints(length, 0, 9)
                  .mapToObj(i -> "n" + i)
                  .collect(Collectors.toCollection(ArrayList::new))));
      Links.Builder line = new Links.Builder();
      for (int word = 0; word < length; word++) {
        line.add(word, word == verb ? length - 1 : word > verb ? word - 1 : word);
      }
      links.add(line.build());
    }
    Corpus source = Corpus.ofSentences(sources);
    Preorder preorder =
        new Preorder(new Preorder.Settings(5, 1000, Optional.empty()), Progress.silent());
    preorder.train(
        new Given(new AlignedCorpus(source, source, Alignment.of(links)), figures), folder);
    return preorder.load(folder);
  }

  @Test
  void itLearnsToMoveTheVerbAndKeepsTheSpans() throws IOException {
    Rewriter.Model model =
        train(
            (verb, words) -> {
              words.set(verb, "sees");
              return Sentence.of(words);
            });
    Sentence moved = model.rewrite(Sentence.of("n1 sees n2 unseen"));
    assertThat(moved.tokens()).containsExactly("n1", "n2", "unseen", "sees");
    assertThat(moved.span(3)).isEqualTo(new Span(3, 7));
    assertThat(figures.get("tau-before")).isLessThan(0.7);
    assertThat(figures.get("tau-after")).isEqualTo(1);
    assertThat(model.rewrite(Sentence.of("")).tokens()).isEmpty();
    List<String> many = IntStream.range(0, 300).mapToObj(i -> "w" + i).toList();
    assertThat(model.rewrite(Sentence.of(many)).tokens()).containsExactlyInAnyOrderElementsOf(many);
  }

  @Test
  void itUsesALayerWhereTheWordsTellNothing() throws IOException {
    Rewriter.Model model =
        train(
            (verb, words) ->
                Sentence.of(words)
                    .withLayer(
                        "pos",
                        IntStream.range(0, words.size())
                            .mapToObj(i -> i == verb ? "V" : "N")
                            .toList()));
    Sentence line = Sentence.of("n1 n2 n3 n4");
    assertThat(model.rewrite(line.withLayer("pos", Tokens.split("N V N N"))))
        .hasToString("n1 n3 n4 n2");
    assertThat(model.rewrite(line.withLayer("pos", Tokens.split("N N V N"))))
        .hasToString("n1 n2 n4 n3");
  }

  @Test
  void theChartFindsTheBestOfAllTrees() {
    Random random = new Random(2);
    for (int length = 1; length <= 6; length++) {
      float[] scores = new float[Bracketing.ROLES * length * length];
      for (int cell = 0; cell < scores.length; cell++) {
        scores[cell] = (float) random.nextGaussian();
      }
      float[] counts = new float[scores.length];
      new Bracketing(scores, length).count(1, counts);
      double found =
          IntStream.range(0, scores.length).mapToDouble(i -> counts[i] * scores[i]).sum();
      assertThat(found).isCloseTo(best(scores, length, 0, length - 1), within(1e-4));
    }
  }

  private static double best(float[] scores, int length, int first, int last) {
    double best = first == last ? 0 : Double.NEGATIVE_INFINITY;
    for (int split = first + 1; split <= last; split++) {
      for (int swaps = 0; swaps < 2; swaps++) {
        double score = best(scores, length, first, split - 1) + best(scores, length, split, last);
        score += scores[Bracketing.ROLES * (first * length + split - 1) + Bracketing.LEFT + swaps];
        score += scores[Bracketing.ROLES * (split * length + last) + Bracketing.RIGHT + swaps];
        score += scores[Bracketing.ROLES * (first * length + last) + Bracketing.WHOLE + swaps];
        for (int i = first; i < split; i++) {
          for (int j = split; j <= last; j++) {
            score += swaps * scores[Bracketing.ROLES * (i * length + j) + Bracketing.PAIR];
          }
        }
        best = Math.max(best, score);
      }
    }
    return best;
  }

  @Test
  void tauCountsOnlyThePairsThatTheLinksOrder() {
    TargetOrder order = new TargetOrder(Links.parse("0-2 1-0 3-1 4-1"), 5);
    assertThat(order.tau(new int[] {0, 1, 2, 3, 4})).hasValue((2 - 3) / 5.0);
    assertThat(order.tau(new int[] {1, 4, 3, 2, 0})).hasValue(1);
  }

  private record Tree(List<Integer> order, double score) {}

  private static List<Tree> trees(float[] scores, int length, int first, int last) {
    List<Tree> trees =
        new ArrayList<>(first == last ? List.of(new Tree(List.of(first), 0)) : List.of());
    double[] pairs = Bracketing.pairSums(scores, length);
    for (int split = first + 1; split <= last; split++) {
      for (Tree left : trees(scores, length, first, split - 1)) {
        for (Tree right : trees(scores, length, split, last)) {
          for (int swaps = 0; swaps < 2; swaps++) {
            List<Integer> order = new ArrayList<>(left.order());
            order.addAll(swaps == 0 ? order.size() : 0, right.order());
            double node =
                Bracketing.node(
                    scores,
                    pairs,
                    first * length + split - 1,
                    split * length + last,
                    first * length + last,
                    swaps);
            trees.add(new Tree(order, left.score() + right.score() + node));
          }
        }
      }
    }
    return trees;
  }

  @Test
  void theChanceOfASwapIsItsShareAmongAllTrees() {
    Random random = new Random(3);
    float[] scores = new float[Bracketing.ROLES * 25];
    for (int cell = 0; cell < scores.length; cell++) {
      scores[cell] = random.nextFloat();
    }
    List<Tree> trees = trees(scores, 5, 0, 4);
    double total = trees.stream().mapToDouble(tree -> Math.exp(tree.score())).sum();
    double[] chances = SwapChances.of(scores, 5);
    for (int i = 0; i < 5; i++) {
      for (int j = i + 1; j < 5; j++) {
        double swapped = 0;
        for (Tree tree : trees) {
          swapped += tree.order().indexOf(j) < tree.order().indexOf(i) ? Math.exp(tree.score()) : 0;
        }
        assertThat(chances[5 * i + j]).isCloseTo(swapped / total, within(1e-9));
      }
    }
  }
}
