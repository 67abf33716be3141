package org.phraselab.runtime.internal.smt.align;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.engine.extensions.Configured;

/** Runs a symmetrizer over whole corpora, in parallel. */
public record Symmetrization(Symmetrizer symmetrizer, Workers workers) {
  private static final int PAIRS_PER_TASK = 512;

  /** Whether the symmetrizer sees the words and the posteriors. */
  public static boolean needsEvidence(Configured<Symmetrizer> block) {
    return block.is(PosteriorSymmetrizer.class) || block.is(TrainedSymmetrizer.class);
  }

  /** The same, after a symmetrizer that learns has done so, into a folder that is made for it. */
  public Symmetrization trained(LinksFolder links, ParallelCorpus corpus, Path model)
      throws IOException {
    if (symmetrizer instanceof TrainedSymmetrizer learner) {
      learner.train(corpus, links.evidence(corpus), Files.createDirectories(model));
    }
    return loaded(model);
  }

  /** The same, with what {@link #trained} left in the folder. */
  public Symmetrization loaded(Path model) throws IOException {
    return symmetrizer instanceof TrainedSymmetrizer learner
        ? new Symmetrization(learner.load(model), workers)
        : this;
  }

  /** Merges the directions of a corpus' links into a new alignment file, and opens that. */
  public Alignment write(LinksFolder links, ParallelCorpus corpus, Path file) throws IOException {
    if (!(symmetrizer instanceof PosteriorSymmetrizer)) {
      return write(links.open(Direction.FORWARD), links.open(Direction.REVERSE), file);
    }
    List<LinkEvidence> evidence = links.evidence(corpus);
    return write(corpus.size(), pair -> merge(evidence.get(pair)), file);
  }

  /** Merges two alignments of the same size, with a symmetrizer that needs no more than those. */
  public Alignment write(Alignment forward, Alignment reverse, Path file) throws IOException {
    return write(
        forward.size(),
        pair -> symmetrizer.symmetrize(forward.links(pair), reverse.links(pair)),
        file);
  }

  /** The links of a few pairs. */
  List<Links> merge(List<LinkEvidence> pairs) {
    List<Links> merged = new ArrayList<>();
    inOrder(pairs.size(), pair -> merge(pairs.get(pair)), merged::add);
    return merged;
  }

  private Links merge(LinkEvidence pair) {
    if (!(symmetrizer instanceof PosteriorSymmetrizer informed)) {
      return symmetrizer.symmetrize(pair.forward(), pair.reverse());
    }
    if (pair.source().size() == 0 || pair.target().size() == 0) {
      return Links.NONE;
    }
    Links links = informed.symmetrize(pair);
    if (!links.fits(pair.source().size(), pair.target().size())) {
      throw new IllegalStateException("its links lie outside the pair: " + links);
    }
    return links;
  }

  private Alignment write(int pairs, IntFunction<Links> merge, Path file) throws IOException {
    try (Alignment.Writer out = Alignment.create(file)) {
      inOrder(pairs, merge, out::add);
      out.finish();
    }
    return Alignment.open(file);
  }

  private void inOrder(int pairs, IntFunction<Links> merge, Workers.Consumer<Links> out) {
    workers.inOrder(
        (pairs + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK,
        (task, worker) ->
            mergeAll(merge, task * PAIRS_PER_TASK, Math.min(pairs, (task + 1) * PAIRS_PER_TASK)),
        merged -> {
          for (Links links : merged) {
            out.accept(links);
          }
        });
  }

  private static List<Links> mergeAll(IntFunction<Links> merge, int first, int end) {
    List<Links> merged = new ArrayList<>(end - first);
    for (int pair = first; pair < end; pair++) {
      try {
        merged.add(merge.apply(pair));
      } catch (RuntimeException e) {
        throw new IllegalStateException(
            "the symmetrizer failed on sentence pair " + (pair + 1) + ": " + e, e);
      }
    }
    return merged;
  }
}
