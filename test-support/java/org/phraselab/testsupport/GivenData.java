package org.phraselab.testsupport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.TrainingData;

/** Training data of a few linked pairs. */
public record GivenData(List<? extends PhrasePair> pairs) implements TrainingData {
  private record Pair(Phrase source, Phrase target, Links links) implements PhrasePair {}

  public static PhrasePair pair(String source, String target, String links) {
    return new Pair(Phrase.parse(source), Phrase.parse(target), Links.parse(links));
  }

  /** Trains a feature that is stateful once loaded. */
  public StatefulFeature train(TrainedFeature feature, Path folder) throws IOException {
    feature.train(this, folder);
    return (StatefulFeature) feature.load(folder);
  }

  public List<String> targetLines() {
    return pairs.stream().map(pair -> pair.target().toString()).toList();
  }

  @Override
  public Corpus sourceText() {
    return Corpus.of(pairs.stream().map(pair -> pair.source().toString()).toList());
  }

  @Override
  public Corpus targetText() {
    return Corpus.of(targetLines());
  }

  @Override
  public Corpus readAsTarget(Path file) throws IOException {
    return Corpus.of(Files.readAllLines(file));
  }

  @Override
  public ParallelCorpus parallelCorpus() {
    return new ParallelCorpus(sourceText(), targetText());
  }

  @Override
  public AlignedCorpus alignedCorpus() {
    Alignment links = Alignment.of(pairs.stream().map(PhrasePair::links).toList());
    return new AlignedCorpus(sourceText(), targetText(), links);
  }

  @Override
  public PhraseTable phraseTable() {
    throw new UnsupportedOperationException();
  }
}
