package org.phraselab.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;

/** Extracting, sorting and counting the phrase pairs of the training text. */
public class Extracting extends HotLoop {
  private PhraseTableStore store;
  private TableInput input;

  @Override
  void prepare() throws IOException {
    Symmetrizer symmetrizer = create(Symmetrizer.class, "type = grow-diag-final-and");
    List<Links> links = new ArrayList<>();
    create(Aligner.class, "type = diagonal")
        .align(training, (forward, reverse) -> links.add(symmetrizer.symmetrize(forward, reverse)));
    AlignedCorpus aligned =
        new AlignedCorpus(training.source(), training.target(), Alignment.of(links));
    input = TableInput.of(List.of(aligned), create(Extractor.class, "type = consistent"));
    store = create(PhraseTableStore.class, "type = stored");
  }

  @Benchmark
  public void buildTable() throws IOException {
    Path table = Files.createDirectory(folder.resolve("table"));
    store.build(input, table);
    delete(table);
  }
}
