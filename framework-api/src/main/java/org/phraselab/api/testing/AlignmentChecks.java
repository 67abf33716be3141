package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.SentencePair;

/** The checks of aligners and symmetrizers. */
final class AlignmentChecks {
  static final String IN_RANGE = "gives links within each pair";
  private static final int SYMMETRIZER_ROUNDS = 200;

  private AlignmentChecks() {}

  static List<Check> of(Subject subject) {
    List<Check> checks = new ArrayList<>();
    checks.addAll(subject.trial(Aligner.class, IN_RANGE, corpora(), 1));
    if (subject.is(Aligner.class)) {
      checks.add(new Check("gives the same links with posteriors", () -> posteriors(subject)));
    }
    if (subject.is(ReusableAligner.class)) {
      checks.add(new Check("gives the same links from a saved model", () -> reuse(subject)));
    }
    if (subject.is(TrainedSymmetrizer.class) || subject.is(PosteriorSymmetrizer.class)) {
      checks.addAll(EvidenceChecks.of(subject));
    } else {
      checks.addAll(subject.trial(Symmetrizer.class, IN_RANGE, directions(), SYMMETRIZER_ROUNDS));
    }
    return checks;
  }

  private static List<Probe<Aligner>> corpora() {
    List<Probe<Aligner>> probes = new ArrayList<>();
    for (int size : new int[] {1, 4, SampleData.PAIRS.size()}) {
      List<SentencePair> pairs = SampleData.PAIRS.subList(0, size);
      probes.add(
          new Probe<>(
              size == 1
                  ? "a corpus of one pair, 'ja' -> 'yes'"
                  : "the first " + size + " pairs of the sample corpus",
              aligner -> {
                Collected links = new Collected(pairs);
                aligner.align(corpus(pairs), links);
                return links.all();
              }));
    }
    return probes;
  }

  private static void posteriors(Subject subject) throws IOException {
    Aligner aligner = subject.as(Aligner.class).make(Workers.of(1));
    Collected plain = new Collected(SampleData.PAIRS);
    aligner.align(corpus(SampleData.PAIRS), plain);
    Collected asked = new Collected(SampleData.PAIRS);
    asked.withPosteriors = true;
    aligner.align(corpus(SampleData.PAIRS), asked);
    if (!plain.all().equals(asked.all())) {
      throw new Violation("The links change from one call to the next, which asks for posteriors.");
    }
  }

  private static void reuse(Subject subject) throws IOException {
    ReusableAligner aligner = subject.as(ReusableAligner.class).make(Workers.of(1));
    ParallelCorpus corpus = corpus(SampleData.PAIRS);
    Collected direct = new Collected(SampleData.PAIRS);
    aligner.align(corpus, direct);
    Path folder = subject.newFolder();
    aligner.train(corpus, folder);
    Collected applied = new Collected(SampleData.PAIRS);
    aligner.load(folder).align(corpus, applied);
    for (int pair = 0; pair < corpus.size(); pair++) {
      if (!direct.all().get(pair).equals(applied.all().get(pair))) {
        throw new Violation(
            "align gives %s, but the saved model gives %s.\nExample: %s"
                .formatted(
                    direct.all().get(pair),
                    applied.all().get(pair),
                    text(SampleData.PAIRS.get(pair))));
      }
    }
  }

  /** The true links beside themselves, beside none, and beside the diagonal. */
  private static List<Probe<Symmetrizer>> directions() {
    List<Probe<Symmetrizer>> probes = new ArrayList<>();
    for (SentencePair pair : SampleData.PAIRS) {
      for (Links other : List.of(pair.links(), Links.NONE, diagonal(pair))) {
        probes.add(merging(pair, pair.links(), other));
        probes.add(merging(pair, other, pair.links()));
      }
    }
    return probes;
  }

  static Links diagonal(SentencePair pair) {
    Links.Builder diagonal = new Links.Builder();
    for (int source = 0; source < pair.source().size(); source++) {
      diagonal.add(source, source * pair.target().size() / pair.source().size());
    }
    return diagonal.build();
  }

  private static Probe<Symmetrizer> merging(SentencePair pair, Links forward, Links reverse) {
    return new Probe<>(
        "forward '" + forward + "' and reverse '" + reverse + "'",
        symmetrizer -> checked(symmetrizer.symmetrize(forward, reverse), pair));
  }

  private static ParallelCorpus corpus(List<SentencePair> pairs) {
    return new ParallelCorpus(
        Corpus.of(pairs.stream().map(pair -> pair.source().toString()).toList()),
        Corpus.of(pairs.stream().map(pair -> pair.target().toString()).toList()));
  }

  static Links checked(Links links, SentencePair pair) {
    if (!links.fits(pair.source().size(), pair.target().size())) {
      throw new Violation(
          ("A link of '%s' is out of range in %s. Links are source-target in both directions, and"
                  + " count from 0.")
              .formatted(links, text(pair)));
    }
    return links;
  }

  static String text(SentencePair pair) {
    return "'" + pair.source() + "' -> '" + pair.target() + "'";
  }

  private static final class Collected implements LinkSink {
    private final List<SentencePair> pairs;
    private final List<List<Links>> links = new ArrayList<>();
    private boolean withPosteriors;

    Collected(List<SentencePair> pairs) {
      this.pairs = pairs;
    }

    @Override
    public void add(Links forward, Links reverse) {
      if (links.size() == pairs.size()) {
        throw wrongCount(links.size() + 1);
      }
      SentencePair pair = pairs.get(links.size());
      links.add(List.of(checked(forward, pair), checked(reverse, pair)));
    }

    @Override
    public boolean wantsPosteriors() {
      return withPosteriors;
    }

    @Override
    public void add(Links forward, Links reverse, Posteriors posteriors) {
      add(forward, reverse);
      checked(posteriors.links(), pairs.get(links.size() - 1));
    }

    List<List<Links>> all() {
      if (links.size() < pairs.size()) {
        throw wrongCount(links.size());
      }
      return links;
    }

    private Violation wrongCount(int count) {
      return new Violation(
          "It gives links for %s pairs of %s. Add links once for every pair, an empty one too."
              .formatted(count, pairs.size()));
    }
  }
}
