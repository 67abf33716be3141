package org.phraselab.runtime.internal.smt.decode;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.objects.Reference2DoubleLinkedOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.kit.StableMath;

/**
 * How sure the search is of each word of a translation: the share, among all paths of the search
 * graph, of those that translate the word's source with a phrase that has the word too (after
 * Ueffing and Ney 2007). A path counts by
 *
 * <pre>exp(SHARPNESS score / the sum of the absolute dense weights)</pre>
 *
 * so that scaling all weights changes nothing.
 */
public final class WordPosteriors {
  /** Chosen on a dev set, so that the posteriors are near the shares of words that are right. */
  private static final double SHARPNESS = 2;

  /* For each source token, the posterior of each target word in the phrase that translates it. */
  private final Int2ObjectOpenHashMap<Object2DoubleOpenHashMap<String>> bySource =
      new Int2ObjectOpenHashMap<>();

  /** The posteriors of a search whose graph was asked for. */
  public WordPosteriors(Decoding decoding, Weights weights) {
    List<GraphArc> arcs = decoding.graph();
    if (arcs.isEmpty()) {
      return;
    }
    double norm = 0;
    for (double weight : weights.dense()) {
      norm += Math.abs(weight);
    }
    double scale = SHARPNESS / (norm > 0 ? norm : 1);
    int goal = arcs.get(arcs.size() - 1).to();
    double[] forward = nothing(goal + 1, 0);
    double[] backward = nothing(goal + 1, goal);
    for (GraphArc arc : arcs) {
      forward[arc.to()] = logSum(forward[arc.to()], forward[arc.from()] + scale * arc.score());
    }
    for (GraphArc arc : Lists.reverse(arcs)) {
      backward[arc.from()] = logSum(backward[arc.from()], backward[arc.to()] + scale * arc.score());
    }
    Reference2DoubleLinkedOpenHashMap<TranslationOption> options =
        new Reference2DoubleLinkedOpenHashMap<>();
    for (GraphArc arc : arcs) {
      double path = forward[arc.from()] + scale * arc.score() + backward[arc.to()];
      options.addTo(arc.option(), StableMath.exp(path - forward[goal]));
    }
    options.reference2DoubleEntrySet().forEach(each -> add(each.getKey(), each.getDoubleValue()));
  }

  /**
   * A posterior for each token of a translation's final text: the least of those of the decoder's
   * tokens in it. What the user gave has the posterior 1.
   */
  public double[] of(Translation translation, Sentence text) {
    double[] decoded = ofDecoded(translation);
    Sentence placed = Sentence.of(text.text()).cutInto(translation.words());
    double[] posteriors = new double[text.size()];
    Arrays.fill(posteriors, 1);
    for (int token = 0; token < text.size(); token++) {
      for (int word = 0; word < decoded.length; word++) {
        if (placed.span(word).overlaps(text.span(token))) {
          posteriors[token] = Math.min(posteriors[token], decoded[word]);
        }
      }
    }
    return posteriors;
  }

  private double[] ofDecoded(Translation translation) {
    DoubleArrayList posteriors = new DoubleArrayList();
    for (Segment segment : translation.segments()) {
      for (int word = 0; word < segment.pair().target().size(); word++) {
        boolean given = posteriors.size() < translation.prefix().tokens().size();
        posteriors.add(given ? 1 : Math.min(1, of(segment, word)));
      }
    }
    return posteriors.toDoubleArray();
  }

  /** A word without links may come from any source token of its phrase. */
  private double of(Segment segment, int word) {
    Links links = segment.pair().links();
    int[] linked =
        IntStream.range(0, links.size())
            .filter(link -> links.target(link) == word)
            .map(link -> segment.start() + links.source(link))
            .toArray();
    String text = segment.pair().target().word(word);
    return (linked.length > 0
            ? Arrays.stream(linked)
            : IntStream.range(segment.start(), segment.end()))
        .mapToDouble(source -> wordsOf(source).getDouble(text))
        .max()
        .orElse(0);
  }

  private void add(TranslationOption option, double posterior) {
    for (String word : new LinkedHashSet<>(option.target().words())) {
      for (int source = option.start(); source < option.end(); source++) {
        wordsOf(source).addTo(word, posterior);
      }
    }
  }

  private Object2DoubleOpenHashMap<String> wordsOf(int source) {
    return bySource.computeIfAbsent(source, unused -> new Object2DoubleOpenHashMap<>());
  }

  private static double[] nothing(int nodes, int except) {
    double[] logs = new double[nodes];
    Arrays.fill(logs, Double.NEGATIVE_INFINITY);
    logs[except] = 0;
    return logs;
  }

  private static double logSum(double one, double other) {
    double most = Math.max(one, other);
    return most + StableMath.log(1 + StableMath.exp(Math.min(one, other) - most));
  }
}
