package org.phraselab.plugins.text.internal.subwords;

import java.util.Arrays;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;

/** The tokens of a translation that are source tokens, and that no inverse has changed yet. */
final class Copies {
  private final Sentence target;
  private final int[] sources;

  Copies(Translated translation) {
    target = translation.target();
    sources = new int[target.size()];
    Arrays.fill(sources, -1);
    Links links = translation.links();
    for (int link = 0; link < links.size(); link++) {
      int position = links.target(link);
      String token = target.token(position);
      if (token.equals(translation.source().token(links.source(link)))
          && token.equals(target.typed(position))) {
        sources[position] = links.source(link);
      }
    }
  }

  boolean isCopy(int position) {
    return sources[position] >= 0;
  }

  /** The source token that a copy was copied from. */
  int source(int position) {
    return sources[position];
  }

  /** Whether the decoder put the copy of the next source token right after this copy. */
  boolean goesOn(int position) {
    return position + 1 < sources.length
        && isCopy(position)
        && sources[position + 1] == sources[position] + 1
        && target.span(position + 1).start() == target.span(position).end() + 1;
  }
}
