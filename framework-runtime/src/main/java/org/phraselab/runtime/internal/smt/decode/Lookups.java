package org.phraselab.runtime.internal.smt.decode;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.phraselab.api.corpus.Phrase;

/**
 * What a model's tables have answered so far. No answer depends on weights, so the decoders of a
 * tuning's passes share one object, and threads do too.
 */
public final class Lookups {
  // In pairs, for each table's frequent phrases and again for the remembered sentences.
  private static final int CAPACITY = 200_000;

  /** A table's phrase at a place in a sentence. */
  record Match(int start, int width, TablePhrase phrase) {}

  private final boolean repeated;
  private final List<Cache<Phrase, TablePhrase>> frequent = new ArrayList<>();
  // Each pass visits all sentences in turn, so a full cache does best to keep what it has.
  private final Cache<List<String>, List<Match>> sentences =
      CacheBuilder.newBuilder().softValues().build();
  private final AtomicLong room = new AtomicLong(CAPACITY);

  private Lookups(Model model, boolean repeated) {
    this.repeated = repeated;
    for (int table = 0; table < model.tables().size(); table++) {
      frequent.add(
          CacheBuilder.newBuilder()
              .maximumWeight(CAPACITY)
              .<Phrase, TablePhrase>weigher((words, phrase) -> phrase.heldPairs())
              .build());
    }
  }

  /** For one decoder, whose sentences seldom come again. */
  static Lookups forOnePass(Model model) {
    return new Lookups(model, false);
  }

  /** For decoders that translate the same sentences with other weights. */
  public static Lookups forManyPasses(Model model) {
    return new Lookups(model, true);
  }

  /** Whether other weights will rank the pairs again. */
  boolean isRepeated() {
    return repeated;
  }

  /** The phrases of one table that cost more to find and rank again than to keep. */
  Cache<Phrase, TablePhrase> frequent(int table) {
    return frequent.get(table);
  }

  /** A sentence's matches from an earlier pass, or else those that the search finds. */
  List<Match> matches(List<String> words, Supplier<List<Match>> search) {
    List<Match> matches = repeated ? sentences.getIfPresent(words) : null;
    if (matches == null) {
      matches = search.get();
      if (repeated && room.get() > 0) {
        room.addAndGet(-matches.stream().mapToLong(match -> match.phrase.claim()).sum());
        sentences.put(List.copyOf(words), matches);
      }
    }
    return matches;
  }
}
