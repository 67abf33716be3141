package org.phraselab.api.corpus;

import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.Experimental;

/** A sentence, its translation, and the links between their tokens. */
@Experimental
public record Translated(Sentence source, Sentence target, Links links) {
  /** Checks that the links lie within the two sentences. */
  public Translated {
    if (!links.fits(source.size(), target.size())) {
      throw new IllegalArgumentException("a link lies outside the sentence or its translation");
    }
  }

  /** The source tokens that a target token is linked to, in order. */
  public List<Integer> sourcesOf(int targetToken) {
    return IntStream.range(0, links.size())
        .filter(link -> links.target(link) == targetToken)
        .mapToObj(links::source)
        .toList();
  }

  /**
   * The same with an {@linkplain Sentence#edit edit} of the target. Each new token has the links of
   * the tokens that it was made from.
   */
  public Translated withTarget(Sentence edited) {
    if (!edited.text().equals(target.text())) {
      throw new IllegalArgumentException("the new target must be made by target().edit()");
    }
    Links.Builder moved = new Links.Builder();
    for (int link = 0; link < links.size(); link++) {
      Span linked = target.span(links.target(link));
      for (int token = 0; token < edited.size(); token++) {
        if (edited.span(token).overlaps(linked)) {
          moved.add(links.source(link), token);
        }
      }
    }
    return new Translated(source, edited, moved.build());
  }
}
