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
 * remembers the best options of frequent phrases, and the results of recent inputs.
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
   * @param prefix what each translation begins with
   */
  public record Request(int translations, boolean scores, boolean graph, Prefix prefix) {
    /** The best translation alone. */
    public static final Request BEST = new Request(1, false, false);

    /** A request without a prefix. */
    public Request(int translations, boolean scores, boolean graph) {
      this(translations, scores, graph, Prefix.NONE);
    }

    /** The same request with a prefix. */
    public Request withPrefix(Prefix given) {
      return new Request(translations, scores, graph, given);
    }

    /** An n-best list with scores. */
    public static Request nBest(int translations) {
      return new Request(translations, true, false);
    }
  }

  private final Model model;
  private final Weights weights;
  private final SearchStrategy strategy;
  private final Lookups lookups;
  private final int denseScores;
  private final List<WeightedFeature> features = new ArrayList<>();
  private final List<TableChoices> tables = new ArrayList<>();
  private final Deque<SearchMemory> idle = new ConcurrentLinkedDeque<>();
  private final RecentDecodings recent = new RecentDecodings();

  public Decoder(Model model, Weights weights, SearchStrategy strategy) {
    this(model, weights, strategy, Lookups.forOnePass(model));
  }

  /** A decoder that goes on from the look-ups of earlier decoders of the same model. */
  public Decoder(Model model, Weights weights, SearchStrategy strategy, Lookups lookups) {
    this.lookups = lookups;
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
      tables.add(new TableChoices(model.tables().get(i), i, lookups));
    }
  }

  public Model model() {
    return model;
  }

  public int distortionLimit() {
    return strategy.distortionLimit();
  }

  /** The longest jump that a strategy's distortion limit allows. */
  static int effective(int limit) {
    return limit < 0
        ? SearchStrategy.MAX_DISTORTION
        : Math.min(limit, SearchStrategy.MAX_DISTORTION);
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
    return recent.get(source, request, this::decodeOnce);
  }

  /** The same for a sentence that will not come again, so that its result is not kept. */
  public Decoding decodeOnce(Sentence source, Request request) {
    Prefix prefix = request.prefix();
    if (source.size() == 0 || (prefix.whole() && prefix.tokens().isEmpty())) {
      Translation empty = new Translation(new Segment[0], prefix, denseScores);
      return new Decoding(List.of(empty), true, List.of(), false);
    }
    return withSearch(source, (search, bench) -> decode(search, bench, request));
  }

  private Decoding decode(SentenceSearch search, SearchMemory bench, Request request) {
    Prefix prefix = request.prefix();
    boolean optimal = false;
    if (!prefix.whole() || !spellsExactly(search, prefix)) {
      optimal =
          strategy.search(problem(search, prefix)) == SearchStrategy.Outcome.OPTIMAL
              && !prefix.constrains();
    }
    if (search.goal() == SearchProblem.NONE) {
      throw new IllegalStateException(
          "The search " + strategy.getClass().getName() + " kept no complete hypothesis.");
    }
    if (search.isRejected(search.goal()) && !optimal && !prefix.whole()) {
      search.restart();
      new RejectionSearch(problem(search, prefix), search, search.rejecting()).run();
    }
    return new Decoding(
        new Derivations(search, bench, denseScores, request.scores())
            .best(request.translations(), prefix),
        optimal,
        request.graph() ? GraphArc.of(search) : List.of(),
        search.isRejected(search.goal()));
  }

  /** Tries to derive a whole translation from the options as they are. Else leaves no trace. */
  private static boolean spellsExactly(SentenceSearch search, Prefix whole) {
    new ReferenceSearch(search, whole.tokens()).run();
    if (search.goal() == SearchProblem.NONE) {
      search.restart();
    }
    return search.goal() != SearchProblem.NONE;
  }

  private SearchProblem problem(SentenceSearch search, Prefix prefix) {
    return prefix.constrains()
        ? new SeededProblem(search, PrefixSearch.seeds(search, model, prefix))
        : search;
  }

  /** The same for tokens without layers or labels. It searches anew at every call. */
  public Decoding decode(List<String> source, Request request) {
    return decodeOnce(Sentence.of(source), request);
  }

  <T> T withSearch(List<String> source, BiFunction<SentenceSearch, SearchMemory, T> work) {
    return withSearch(Sentence.of(source), work);
  }

  <T> T withSearch(Sentence source, BiFunction<SentenceSearch, SearchMemory, T> work) {
    if (source.size() > MAX_WORDS) {
      throw new InputException(
          ("A sentence has " + source.size() + " words, but the limit is " + MAX_WORDS)
              + ". Put each sentence on a line of its own.");
    }
    SearchMemory bench = idle.poll();
    if (bench == null) {
      bench = new SearchMemory(model, features, lookups, tables);
    }
    bench.sinks.forEach(FeatureSink::beginSentence);
    Options options = bench.finder.find(source);

    SentenceSearch search =
        new SentenceSearch(
            options,
            new StepScoring(bench, options.sentence(), source),
            bench,
            effective(strategy.distortionLimit()));
    T result = work.apply(search, bench);
    // A bench is not reused after a failure, which may have left its sinks half full.
    idle.push(bench);
    return result;
  }
}
