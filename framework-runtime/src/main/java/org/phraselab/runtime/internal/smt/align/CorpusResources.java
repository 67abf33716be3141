package org.phraselab.runtime.internal.smt.align;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.TrainingData;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.ResourceResolver;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.text.TokenizedText;

/**
 * Trains the resources that an aligner asks for outside an experiment, where no step has done it.
 *
 * @param text all sentences
 * @param pairs those that passed the filter
 */
public record CorpusResources(
    ParallelCorpus text, ParallelCorpus pairs, TextReader reader, Services services)
    implements ResourceResolver {
  @Override
  public Object load(Configured<Resource<?>> configured) throws IOException {
    Resource<?> resource = configured.create(services, this);
    Path folder = services.scratch().newFolder();
    resource.train(new Data(configured), folder);
    return resource.load(folder);
  }

  private final class Data implements TrainingData {
    private final Configured<Resource<?>> resource;

    Data(Configured<Resource<?>> resource) {
      this.resource = resource;
    }

    @Override
    public Corpus sourceText() {
      return text.source();
    }

    @Override
    public Corpus targetText() {
      return text.target();
    }

    @Override
    public Corpus readAsTarget(Path file) throws IOException {
      return new TokenizedText(reader, services.workers())
          .read(file, services.scratch().newFolder().resolve("text"));
    }

    @Override
    public ParallelCorpus parallelCorpus() {
      return pairs;
    }

    @Override
    public AlignedCorpus alignedCorpus() {
      throw needsLinks();
    }

    @Override
    public PhraseTable phraseTable() {
      throw needsLinks();
    }

    private InputException needsLinks() {
      return resource
          .place()
          .error("'" + resource.type() + "' learns from word links, so an aligner cannot use it.");
    }
  }
}
