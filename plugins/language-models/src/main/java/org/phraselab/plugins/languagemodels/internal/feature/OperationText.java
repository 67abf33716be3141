package org.phraselab.plugins.languagemodels.internal.feature;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;

/** Turns an aligned corpus into a text of operations, one sentence for each pair. */
final class OperationText implements SourceWalk.Listener {
  private final long[] sourceCounts;
  private final Vocabulary.Builder vocabulary = new Vocabulary.Builder();
  private final IntArrayList tokens = new IntArrayList();
  private Phrase source = Phrase.parse("");
  private List<Operation> operations = List.of();

  private OperationText(Corpus sourceText) {
    sourceCounts = sourceText.frequencies();
  }

  /** Writes the text, without the pairs that were left out of training, and opens it. */
  static Corpus write(AlignedCorpus corpus, Progress progress, Path file) throws IOException {
    OperationText text = new OperationText(corpus.source());
    SourceWalk walk = new SourceWalk(text);
    try (Corpus.Writer out = Corpus.create(file);
        Progress.Meter meter = progress.start("operations", corpus.size())) {
      for (int pair = 0; pair < corpus.size(); pair++) {
        text.convert(corpus, pair, walk);
        if (!text.tokens.isEmpty()) {
          out.add(text.tokens.elements(), text.tokens.size());
        }
        meter.advance(1);
      }
      out.finish(text.vocabulary.build());
    }
    return Corpus.open(file);
  }

  private void convert(AlignedCorpus corpus, int pair, SourceWalk walk) {
    source = corpus.source().sentence(pair);
    operations = Cepts.operations(source, corpus.target().sentence(pair), corpus.links(pair));
    tokens.clear();
    walk.begin(source.size());
    walk.walk(operations);
  }

  @Override
  public void move(int move) {
    tokens.add(vocabulary.add(SourceWalk.MOVES.get(move)));
  }

  @Override
  public void produce(int index) {
    Operation operation = operations.get(index);
    boolean likeUnknown =
        operation.kind() == Operation.Kind.GENERATE_IDENTICAL
            && sourceCounts[source.id(operation.source())] == 1;
    tokens.add(vocabulary.add(likeUnknown ? Operation.IDENTICAL_TOKEN : operation.token()));
  }
}
