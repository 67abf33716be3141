package org.phraselab.runtime.internal.smt.decode;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.phraselab.api.corpus.Sentence;

/**
 * The results of one decoder's latest inputs, so that a repeated input is searched once. Two inputs
 * are the same if they differ only in their line numbers, and no extension asked for the number.
 */
final class RecentDecodings {
  /** About the most tokens in all remembered inputs and translations, which bounds the memory. */
  private static final int TOKENS = 200_000;

  private record Key(Sentence source, Decoder.Request request) {}

  private final Cache<Key, Decoding> known =
      CacheBuilder.newBuilder()
          .maximumWeight(TOKENS)
          .weigher((Key key, Decoding decoding) -> size(key.source(), decoding))
          .build();

  Decoding get(
      Sentence source,
      Decoder.Request request,
      BiFunction<Sentence, Decoder.Request, Decoding> search) {
    if (request.graph() || !source.earlier().isEmpty()) {
      return search.apply(source, request);
    }
    Key key = new Key(source.withNumber(0), request);
    Decoding decoding = known.getIfPresent(key);
    if (decoding == null) {
      AtomicBoolean numberRead = new AtomicBoolean();
      decoding = search.apply(source.whenNumberIsRead(() -> numberRead.set(true)), request);
      if (!numberRead.get()) {
        known.put(key, decoding);
      }
    }
    return decoding;
  }

  private static int size(Sentence source, Decoding decoding) {
    return (source.size() + 1) * (decoding.translations().size() + 1);
  }
}
