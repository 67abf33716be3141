package org.phraselab.runtime.internal.smt.align;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;

/** Runs a symmetrizer over whole corpora, in parallel. */
public record Symmetrization(Symmetrizer symmetrizer, Workers workers) {
  private static final int PAIRS_PER_TASK = 2048;

  /** Merges two alignments of the same size into a new alignment file, and opens that. */
  public Alignment write(Alignment forward, Alignment reverse, Path file) throws IOException {
    try (Alignment.Writer out = Alignment.create(file)) {
      workers.inOrder(
          (forward.size() + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK,
          (task, worker) -> merge(forward, reverse, task * PAIRS_PER_TASK),
          merged -> {
            for (Links links : merged) {
              out.add(links);
            }
          });
      out.finish();
    }
    return Alignment.open(file);
  }

  private List<Links> merge(Alignment forward, Alignment reverse, int first) {
    List<Links> merged = new ArrayList<>(PAIRS_PER_TASK);
    for (int pair = first; pair < Math.min(first + PAIRS_PER_TASK, forward.size()); pair++) {
      try {
        merged.add(symmetrizer.symmetrize(forward.links(pair), reverse.links(pair)));
      } catch (RuntimeException e) {
        throw new IllegalStateException(
            "the symmetrizer failed on sentence pair " + (pair + 1) + ": " + e, e);
      }
    }
    return merged;
  }
}
