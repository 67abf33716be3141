package org.phraselab.runtime.internal.smt.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.Trainable;
import org.phraselab.api.training.TrainingData;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.ResourceResolver;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.text.TokenizedText;

/** Trains what features ask for on one corpus and its table, in scratch space and with no cache. */
final class CorpusResources implements ResourceResolver, TrainingData {
  private final AlignedCorpus corpus;
  private final TextReader reader;
  private final Services services;
  private final Map<String, Object> models = new HashMap<>();
  private volatile @Nullable PhraseTable table;

  CorpusResources(AlignedCorpus corpus, TextReader reader, Services services) {
    this.corpus = corpus;
    this.reader = reader;
    this.services = services;
  }

  @Override
  public synchronized Object load(Configured<Resource<?>> resource) throws IOException {
    String identity = resource.identity(Path::toString);
    Object model = models.get(identity);
    if (model == null) {
      model = train(resource.create(services, this));
      models.put(identity, model);
    }
    return model;
  }

  /** Trains a resource now, if it certainly does not need the table. */
  void loadEarly(Configured<Resource<?>> resource) throws IOException {
    if (resource.resources().isEmpty()
        && !resource.create(services).learnsFrom().contains(Part.PHRASE_COUNTS)) {
      load(resource);
    }
  }

  void setPhraseTable(PhraseTable built) {
    table = built;
  }

  <T> T train(Trainable<T> trainable) throws IOException {
    Path folder = services.scratch().newFolder();
    trainable.train(this, folder);
    return trainable.load(folder);
  }

  @Override
  public Corpus sourceText() {
    return corpus.source();
  }

  @Override
  public Corpus targetText() {
    return corpus.target();
  }

  @Override
  public Corpus readAsTarget(Path file) throws IOException {
    return new TokenizedText(reader, services.workers())
        .read(file, services.scratch().newFolder().resolve("text"));
  }

  @Override
  public ParallelCorpus parallelCorpus() {
    return new ParallelCorpus(corpus.source(), corpus.target());
  }

  @Override
  public AlignedCorpus alignedCorpus() {
    return corpus;
  }

  @Override
  public PhraseTable phraseTable() {
    return Objects.requireNonNull(table, "the phrase table is not built yet");
  }
}
