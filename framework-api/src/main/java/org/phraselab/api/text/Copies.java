package org.phraselab.api.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Translated;

/**
 * The tokens of a translation that are source tokens left unchanged, and how those were typed. With
 * it, a caser and a detokenizer can give a copied word its capital and a copied mark its spacing.
 */
@Experimental
public final class Copies {
  /** For a translation whose source is not known. */
  public static final Copies NONE = new Copies("", Map.of(), false);

  private final String line;
  private final Map<Integer, Span> spans;
  private final boolean wholeLine;

  private Copies(String line, Map<Integer, Span> spans, boolean wholeLine) {
    this.line = line;
    this.spans = spans;
    this.wholeLine = wholeLine;
  }

  /** Finds the copies by the links. */
  public static Copies of(Translated translated) {
    Sentence source = translated.source();
    List<String> tokens = translated.target().tokens();
    Map<Integer, Span> spans = new HashMap<>();
    if (tokens.equals(source.tokens())) {
      IntStream.range(0, tokens.size()).forEach(token -> spans.put(token, source.span(token)));
    } else {
      Map<Integer, Span> pieces = new HashMap<>();
      Links links = translated.links();
      for (int link = 0; link < links.size(); link++) {
        int token = links.target(link);
        Span span = source.span(links.source(link));
        if (tokens.get(token).equals(source.token(links.source(link)))) {
          spans.putIfAbsent(token, span);
        } else if (pieces.containsKey(token)
            && span.union(pieces.get(token))
                .of(source.text())
                .equalsIgnoreCase(tokens.get(token))) {
          // The word was cut into subwords, which were copied and joined again.
          spans.put(token, span.union(pieces.get(token)));
        }
        pieces.merge(token, span, Span::union);
      }
    }
    Copies copies = new Copies(source.text(), spans, false);
    boolean whole =
        !tokens.isEmpty()
            && spans.size() == tokens.size()
            && IntStream.range(1, tokens.size())
                .allMatch(token -> copies.gapFromPrevious(token).isPresent())
            && isGap(source.text().substring(0, copies.span(0).start()))
            && isGap(source.text().substring(copies.span(tokens.size() - 1).end()));
    return whole ? new Copies(source.text(), spans, true) : copies;
  }

  /** Whether the translation is its whole source, token for token. */
  public boolean isWholeLine() {
    return wholeLine;
  }

  /** The token as it was typed, if it is a copy. */
  public Optional<String> typed(int token) {
    return Optional.ofNullable(spans.get(token)).map(span -> span.of(line));
  }

  /** Whether it is a copy that was typed with no space before it. */
  public boolean touchesLeft(int token) {
    return spans.containsKey(token) && touches(span(token).start() - 1);
  }

  /** Whether it is a copy that was typed with no space after it. */
  public boolean touchesRight(int token) {
    return spans.containsKey(token) && touches(span(token).end());
  }

  /**
   * The spaces that were typed before the token, if it and the one before are copied neighbours.
   */
  public Optional<String> gapFromPrevious(int token) {
    if (!spans.containsKey(token - 1)
        || !spans.containsKey(token)
        || span(token - 1).end() > span(token).start()) {
      return Optional.empty();
    }
    return Optional.of(line.substring(span(token - 1).end(), span(token).start()))
        .filter(Copies::isGap);
  }

  private Span span(int token) {
    return Objects.requireNonNull(spans.get(token));
  }

  private boolean touches(int position) {
    return position >= 0 && position < line.length() && !Tokens.isBreak(line.charAt(position));
  }

  private static boolean isGap(String text) {
    return text.chars()
        .allMatch(c -> Tokens.isBreak((char) c) || Character.getType(c) == Character.FORMAT);
  }
}
