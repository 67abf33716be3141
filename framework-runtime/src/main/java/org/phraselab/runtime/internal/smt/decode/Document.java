package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.runtime.internal.smt.text.HeldOut.Range;

/**
 * The translations of one document so far. A document is a run of lines with the same labels {@code
 * document} and {@code part}. Its sentences are translated in order, by one thread.
 */
public final class Document {
  private final boolean remembers;
  private final List<Translated> earlier = new ArrayList<>();

  /** An empty document, which stays so unless it remembers: see {@link Model#readsDocuments()}. */
  public Document(boolean remembers) {
    this.remembers = remembers;
  }

  /** Cuts a text into its documents or, if no feature reads them, into single sentences. */
  public static List<Range> ranges(List<Sentence> text, Model model) {
    boolean whole = model.readsDocuments();
    List<Range> ranges = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= text.size(); end++) {
      if (!whole || end == text.size() || !continues(text.get(end - 1), text.get(end))) {
        ranges.add(new Range(start, end));
        start = end;
      }
    }
    return ranges;
  }

  /** Whether a sentence belongs to the same document as the one before it. */
  public static boolean continues(Sentence before, Sentence next) {
    return before.label(Sentence.PART).equals(next.label(Sentence.PART))
        && Objects.equals(
            before.labels().get(Sentence.DOCUMENT), next.labels().get(Sentence.DOCUMENT));
  }

  /** The document's next sentence as the decoder should get it. */
  public Sentence next(Sentence source) {
    return earlier.isEmpty() ? source : source.withEarlier(earlier);
  }

  /** Adds the translation that was chosen for that sentence. */
  public void add(Sentence source, Translation chosen) {
    if (remembers) {
      earlier.add(chosen.from(source.withEarlier(List.of())));
    }
  }
}
