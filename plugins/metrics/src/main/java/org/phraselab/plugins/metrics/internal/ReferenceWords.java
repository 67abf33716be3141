package org.phraselab.plugins.metrics.internal;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.function.Function;

/** One sentence's references as word ids. All words that no reference has share one id. */
final class ReferenceWords {
  private static final int OTHER = -1;

  private final Function<String, List<String>> splitter;
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
  private final List<int[]> references;

  ReferenceWords(List<String> lines, Function<String, List<String>> splitter) {
    this.splitter = splitter;
    for (String line : lines) {
      splitter.apply(line).forEach(word -> ids.putIfAbsent(word, ids.size()));
    }
    references = lines.stream().map(this::encode).toList();
  }

  List<int[]> references() {
    return references;
  }

  int[] encode(String line) {
    return encode(splitter.apply(line));
  }

  int[] encode(List<String> words) {
    int[] encoded = new int[words.size()];
    for (int position = 0; position < encoded.length; position++) {
      encoded[position] = ids.getOrDefault(words.get(position), OTHER);
    }
    return encoded;
  }
}
