package org.phraselab.runtime.internal.lab.translation;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.Translation;

/** Counts where the decoder could not do as it was asked, for one notice each. Threads share it. */
public final class Shortfalls {
  private int madeUpWords;
  private int madeUpLines;
  private int rejectedLines;

  public synchronized void add(Decoding decoding, Translation chosen) {
    madeUpWords += chosen.madeUp();
    madeUpLines += chosen.madeUp() > 0 ? 1 : 0;
    rejectedLines += decoding.rejected() ? 1 : 0;
  }

  public synchronized List<String> notices() {
    List<String> notices = new ArrayList<>();
    if (madeUpWords > 0) {
      notices.add(
          "No phrase gave %s of the given words, in %s of the lines. They were written all the same, at %s each in the model score."
              .formatted(madeUpWords, madeUpLines, (int) Model.COPY_SCORE));
    }
    if (rejectedLines > 0) {
      notices.add(Decoding.rejectionNotice(rejectedLines));
    }
    return notices;
  }
}
