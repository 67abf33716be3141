package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Workers;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.SentencePair;

/** The checks of symmetrizers that see the words and the posteriors. */
final class EvidenceChecks {
  private static final int ROUNDS = 20;

  private EvidenceChecks() {}

  static List<Check> of(Subject subject) {
    List<Probe<PosteriorSymmetrizer>> probes = new ArrayList<>();
    for (SentencePair pair : SampleData.PAIRS) {
      LinkEvidence known = evidence(pair);
      probes.add(probe(pair, "with uncertain links", known));
      probes.add(
          probe(
              pair,
              "without links",
              new LinkEvidence(
                  pair.source(), pair.target(), Links.NONE, Links.NONE, Posteriors.NONE)));
      probes.add(
          probe(
              pair,
              "with words that the training corpus lacks",
              new LinkEvidence(
                  unseen(pair.source()),
                  unseen(pair.target()),
                  known.forward(),
                  known.reverse(),
                  known.posteriors())));
    }
    Trial.Maker<PosteriorSymmetrizer> maker = workers -> make(subject, workers);
    return new Trial<>(AlignmentChecks.IN_RANGE, maker, probes, ROUNDS).checks();
  }

  private static PosteriorSymmetrizer make(Subject subject, Workers workers) throws IOException {
    if (!subject.is(TrainedSymmetrizer.class)) {
      return subject.as(PosteriorSymmetrizer.class).make(workers);
    }
    Trial.Maker<TrainedSymmetrizer> learners = subject.as(TrainedSymmetrizer.class);
    Path folder = subject.newFolder();
    learners
        .make(workers)
        .train(
            new ParallelCorpus(SampleData.CORPUS.source(), SampleData.CORPUS.target()),
            SampleData.PAIRS.stream().map(EvidenceChecks::evidence).toList(),
            folder);
    // By another instance, as in a saved aligner.
    return learners.make(workers).load(folder);
  }

  private static Probe<PosteriorSymmetrizer> probe(
      SentencePair pair, String how, LinkEvidence evidence) {
    return new Probe<>(
        AlignmentChecks.text(pair) + ", " + how,
        symmetrizer -> AlignmentChecks.checked(symmetrizer.symmetrize(evidence), pair));
  }

  /** The forward direction believes in the true links, and the reverse one in the diagonal. */
  private static LinkEvidence evidence(SentencePair pair) {
    Links diagonal = AlignmentChecks.diagonal(pair);
    Links links = Posteriors.certain(pair.links(), diagonal, 1 << 16).links();
    float[] forward = new float[links.size()];
    float[] reverse = new float[links.size()];
    for (int link = 0; link < links.size(); link++) {
      forward[link] = pair.links().contains(links.source(link), links.target(link)) ? 0.9f : 0.1f;
      reverse[link] = diagonal.contains(links.source(link), links.target(link)) ? 0.6f : 0.2f;
    }
    return new LinkEvidence(
        pair.source(),
        pair.target(),
        pair.links(),
        diagonal,
        new Posteriors(links, forward, reverse, 0.5f));
  }

  private static Phrase unseen(Phrase phrase) {
    return Phrase.parse(String.join("~ ", phrase.words()) + "~");
  }
}
