package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiFunction;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.api.search.SearchStrategy;

/**
 * Translates tokenized sentences with one model, one set of weights and one search. Threads share
 * it, and a sentence's result depends on nothing else. It is cheap to make, but gets faster as it
 * remembers the best options of frequent phrases.
 */
public final class Decoder {
  /** The most words in a sentence. */
  public static final int MAX_WORDS = 10_000;

  /** The most translations of one sentence. */
  public static final int MAX_TRANSLATIONS = 100_000;

  /**
   * What to read off a search.
   *
   * @param translations how many distinct translations, at most
   * @param scores whether they carry their unweighted scores
   * @param graph whether to give the search graph
   */
  public record Request(int translations, boolean scores, boolean graph) {
    /** The best translation alone. */
    public static final Request BEST = new Request(1, false, false);

    /** An n-best list with scores. */
    public static Request nBest(int translations) {
      return new Request(translations, true, false);
    }
  }

  private final Model model;
  private final Weights weights;
  private final SearchStrategy strategy;
  private final int denseScores;
  private final List<WeightedFeature> features = new ArrayList<>();
  private final List<TableChoices> tables = new ArrayList<>();
  private final Deque<Workbench> idle = new ConcurrentLinkedDeque<>();

  public Decoder(Model model, Weights weights, SearchStrategy strategy) {
    this.model = model;
    this.weights = weights;
    this.strategy = strategy;
    denseScores = model.scoreNames().size();
    if (weights.dense().length != denseScores) {
      throw new IllegalArgumentException(
          weights.dense().length + " weights for the scores " + model.scoreNames());
    }
    for (int i = 0; i < model.features().size(); i++) {
      features.add(new WeightedFeature(model, i, weights));
    }
    for (int i = 0; i < model.tables().size(); i++) {
      tables.add(new TableChoices(model.tables().get(i), i));
    }
  }

  public Model model() {
    return model;
  }

  public int distortionLimit() {
    return strategy.distortionLimit();
  }

  public Weights weights() {
    return weights;
  }

  /**
   * Translates one sentence; an empty one gets an empty translation with a score of 0.
   *
   * @throws FeatureFailure if a feature breaks; the caller adds which sentence it was
   */
  public Decoding decode(Sentence source, Request request) {
    if (source.size() == 0) {
      return new Decoding(List.of(new Translation(List.of(), denseScores)), true, List.of());
    }
    return withSearch(
        source,
        (search, bench) -> {
          boolean optimal = strategy.search(search) == SearchStrategy.Outcome.OPTIMAL;
          if (search.goal() == SearchProblem.NONE) {
            throw new IllegalStateException(
                "The search " + strategy.getClass().getName() + " kept no complete hypothesis.");
          }
          return new Decoding(
              new Derivations(search, bench, denseScores, request.scores())
                  .best(request.translations()),
              optimal,
              request.graph() ? GraphArc.of(search) : List.of());
        });
  }

  /** The same for tokens without layers or labels. */
  public Decoding decode(List<String> source, Request request) {
    return decode(Sentence.of(source), request);
  }

  SearchStrategy strategy() {
    return strategy;
  }

  <T> T withSearch(List<String> source, BiFunction<SentenceSearch, Workbench, T> work) {
    return withSearch(Sentence.of(source), work);
  }

  <T> T withSearch(Sentence source, BiFunction<SentenceSearch, Workbench, T> work) {
    if (source.size() > MAX_WORDS) {
      throw new InputException(
          ("A sentence has " + source.size() + " words, but the limit is " + MAX_WORDS)
              + ". Put each sentence on a line of its own.");
    }
    Workbench bench = idle.poll();
    if (bench == null) {
      bench = new Workbench(model, features, tables);
    }
    Options options = bench.finder.find(source);
    int limit = strategy.distortionLimit();
    SentenceSearch search =
        new SentenceSearch(
            options,
            new StepScoring(bench.sinks, options.sentence(), source),
            bench,
            limit < 0
                ? SearchStrategy.MAX_DISTORTION
                : Math.min(limit, SearchStrategy.MAX_DISTORTION));
    T result = work.apply(search, bench);
    // A bench is not reused after a failure, which may have left its sinks half full.
    idle.push(bench);
    return result;
  }
}
