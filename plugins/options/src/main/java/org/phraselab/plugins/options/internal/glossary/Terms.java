package org.phraselab.plugins.options.internal.glossary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;

/** A trie of source terms by their {@link Pieces}, without case. Threads may search it at once. */
final class Terms {
  private record Entry(List<String> spelling, String target) {}

  private final Map<String, Terms> longer = new HashMap<>(2);
  private final List<Entry> entries = new ArrayList<>(0);

  void add(String source, String target) {
    Entry entry = new Entry(spellings(source, Pieces.of(source)), target);
    Terms node = this;
    for (String piece : entry.spelling()) {
      node = node.longer.computeIfAbsent(Pieces.withoutCase(piece), key -> new Terms());
    }
    node.entries.add(entry);
  }

  /**
   * Reports each translation of each term in the line. Entries that agree with the line in case
   * hide those that do not.
   */
  void find(Sentence sentence, boolean matchCase, BiConsumer<Span, String> found) {
    List<Span> pieces = Pieces.of(sentence.text());
    List<String> spellings = spellings(sentence.text(), pieces);
    List<String> keys = spellings.stream().map(Pieces::withoutCase).toList();
    for (int first = 0; first < pieces.size(); first++) {
      Terms node = this;
      for (int last = first; last < pieces.size(); last++) {
        node = node.longer.get(keys.get(last));
        if (node == null) {
          break;
        }
        Span span = pieces.get(first).union(pieces.get(last));
        if (!node.entries.isEmpty()
            && isBoundary(sentence, span.start())
            && isBoundary(sentence, span.end())) {
          node.targets(spellings.subList(first, last + 1), matchCase)
              .forEach(target -> found.accept(span, target));
        }
      }
    }
  }

  private List<String> targets(List<String> spelling, boolean matchCase) {
    List<Entry> exact = entries.stream().filter(each -> each.spelling().equals(spelling)).toList();
    return (exact.isEmpty() && !matchCase ? entries : exact)
        .stream().map(Entry::target).distinct().toList();
  }

  /** Between two letters of a script without spaces, only the tokens tell where a word ends. */
  private static boolean isBoundary(Sentence sentence, int at) {
    String text = sentence.text();
    if (at == 0
        || at == text.length()
        || !Pieces.isUnspaced(text.codePointBefore(at))
        || !Pieces.isUnspaced(text.codePointAt(at))) {
      return true;
    }
    return IntStream.range(0, sentence.size())
        .mapToObj(sentence::span)
        .noneMatch(token -> token.start() < at && at < token.end());
  }

  private static List<String> spellings(String text, List<Span> pieces) {
    return pieces.stream().map(piece -> Pieces.spelling(piece.of(text))).toList();
  }
}
