package org.phraselab.plugins.phrasetables.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.Pruner;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;
import org.phraselab.api.table.TableInput;
import org.phraselab.plugins.phrasetables.internal.stored.StoredTableStore;

/** Builds and reads tables under a test's folder. */
record Tables(Path root) {
  /** All consistent pairs, each with the same count. */
  record Consistent(int maxLength, double count) implements Extractor {
    @Override
    public void extract(SentencePair pair, SpanSink out) {
      pair.consistentSpans(
          maxLength, (left, right, top, bottom, one) -> out.add(left, right, top, bottom, count));
    }
  }

  static TableInput input(int maxLength, AlignedCorpus... alignments) {
    return TableInput.of(List.of(alignments), new Consistent(maxLength, 1));
  }

  static List<PhrasePair> lookup(PhraseTable table, String source) {
    return table.lookup(Phrase.of(table.sourceVocabulary(), Tokens.split(source)));
  }

  /** The pairs by "source ||| target". */
  static Map<String, PhrasePair> pairs(PhraseTable table) {
    Map<String, PhrasePair> pairs = new TreeMap<>();
    table.forEach(0, table.size().orElseThrow(), pair -> pairs.put(pair.toString(), pair));
    return pairs;
  }

  Scratch scratch(long budget) {
    return Scratch.under(root.resolve("scratch"), budget);
  }

  StoredTableStore stored(int threads, long budget, Pruner... pruners) {
    return new StoredTableStore(
        new StoredTableStore.Settings(20, List.of(pruners)),
        Workers.of(threads),
        scratch(budget),
        Progress.silent());
  }

  PhraseTable stored(TableInput input, Pruner... pruners) throws IOException {
    return open(stored(2, 1 << 24, pruners), input);
  }

  PhraseTable open(PhraseTableStore store, TableInput input) throws IOException {
    return store.open(build(store, input));
  }

  Path build(PhraseTableStore store, TableInput input) throws IOException {
    Path folder = newFolder();
    store.build(input, folder);
    return folder;
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(root, "table");
  }
}
