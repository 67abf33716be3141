package org.phraselab.plugins.features.internal.words;

import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.TrainingData;

/** Training data of a few linked sentence pairs. */
record LinkedText(List<PhrasePair> pairs) implements TrainingData {
  private record Pair(Phrase source, Phrase target, Links links) implements PhrasePair {}

  static PhrasePair pair(String source, String target, String links) {
    return new Pair(Phrase.parse(source), Phrase.parse(target), Links.parse(links));
  }

  @Override
  public Corpus sourceText() {
    return Corpus.of(pairs.stream().map(pair -> pair.source().toString()).toList());
  }

  @Override
  public Corpus targetText() {
    return Corpus.of(pairs.stream().map(pair -> pair.target().toString()).toList());
  }

  @Override
  public Corpus readAsTarget(Path file) {
    throw new UnsupportedOperationException();
  }

  @Override
  public ParallelCorpus parallelCorpus() {
    return new ParallelCorpus(sourceText(), targetText());
  }

  @Override
  public AlignedCorpus alignedCorpus() {
    return new AlignedCorpus(
        sourceText(), targetText(), Alignment.of(pairs.stream().map(PhrasePair::links).toList()));
  }

  @Override
  public PhraseTable phraseTable() {
    throw new UnsupportedOperationException();
  }
}
