package org.phraselab.plugins.symmetrizers.internal.supervised;

import java.io.IOException;
import java.util.List;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.kit.ArrayFile;

/**
 * What the whole corpus says of its words.
 *
 * @param links how often two words are expected to be linked
 */
record CorpusProfile(WordProfiles source, WordProfiles target, PairCounts links, StemLinks stems) {
  /** A less probable link is not worth a cache miss. */
  private static final double NEGLIGIBLE = 0.05;

  static CorpusProfile of(ParallelCorpus corpus, List<LinkEvidence> evidence) {
    WordProfiles.Builder sources = new WordProfiles.Builder(corpus.source());
    WordProfiles.Builder targets = new WordProfiles.Builder(corpus.target());
    PairCounts linked = new PairCounts(corpus.source().wordCount());
    StemLinks stems = StemLinks.forWords(corpus.source().wordCount());
    for (LinkEvidence pair : evidence) {
      sources.addSentence(pair.source());
      targets.addSentence(pair.target());
      StemLinks.Stems from = new StemLinks.Stems(pair.source());
      StemLinks.Stems to = new StemLinks.Stems(pair.target());
      stems.addSentences(from, to);
      Links links = pair.posteriors().links();
      for (int link = 0; link < links.size(); link++) {
        int source = pair.source().id(links.source(link));
        int target = pair.target().id(links.target(link));
        double forward = pair.posteriors().forward(links.source(link), links.target(link));
        double reverse = pair.posteriors().reverse(links.source(link), links.target(link));
        sources.addLink(source, forward, reverse);
        targets.addLink(target, forward, reverse);
        if (forward + reverse > 2 * NEGLIGIBLE) {
          float mean = (float) (forward + reverse) / 2;
          linked.add(source, target, mean);
          stems.addLink(from, links.source(link), to, links.target(link), mean);
        }
      }
    }
    return new CorpusProfile(sources.build(), targets.build(), linked, stems);
  }

  static CorpusProfile read(ArrayFile file) {
    return new CorpusProfile(
        WordProfiles.read(file, "source"),
        WordProfiles.read(file, "target"),
        PairCounts.read(file, "links"),
        StemLinks.read(file));
  }

  void write(ArrayFile.Writer file) throws IOException {
    source.write(file, "source");
    target.write(file, "target");
    links.write(file, "links");
    stems.write(file);
  }
}
