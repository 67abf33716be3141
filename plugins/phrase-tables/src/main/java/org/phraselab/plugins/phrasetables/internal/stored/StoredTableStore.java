package org.phraselab.plugins.phrasetables.internal.stored;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.Pruner;
import org.phraselab.api.table.TableInput;
import org.phraselab.plugins.phrasetables.internal.format.KeyGroups;
import org.phraselab.plugins.phrasetables.internal.format.MappedTable;
import org.phraselab.plugins.phrasetables.internal.format.TableBlock;
import org.phraselab.plugins.phrasetables.internal.format.TableWriter;

/**
 * Counts all extracted pairs in three passes, with a sort on disk between them: {@link Extraction},
 * {@link TargetCounter} and {@link SourceCounter}. Counts are added in sorted order, so that not
 * even fractional ones depend on threads, memory or shards.
 */
@Extension
@ExtensionType(
    name = "stored",
    summary = "All extracted pairs with their counts, in a memory-mapped file.")
public final class StoredTableStore implements PhraseTableStore.Sharded {
  private static final int SENTENCES_PER_TASK = 256;

  private final Settings settings;
  private final Workers workers;
  private final Scratch scratch;
  private final Progress progress;

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "20",
              min = 0,
              doc = "How many translations of a phrase the decoder keeps; 0 keeps all.")
          int limit,
      @Setting(byDefault = "[]", doc = "Pruners, each of which a pair must pass to be stored.")
          List<Pruner> pruners) {}

  public StoredTableStore(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    this.settings = settings;
    this.workers = workers;
    this.scratch = scratch;
    this.progress = progress;
  }

  @Override
  public int limit() {
    return settings.limit();
  }

  @Override
  public PhraseTable open(Path folder) throws IOException {
    return new MappedTable(MappedTable.fileIn(folder));
  }

  @Override
  public void build(TableInput input, Path folder) throws IOException {
    try (RecordSorter bySource = new RecordSorter(workers, scratch)) {
      try (RecordSorter byTarget = new RecordSorter(workers, scratch)) {
        extract(input, Shard.WHOLE, byTarget);
        countByTarget(byTarget, bySource);
      }
      write(input, bySource, folder);
    }
  }

  @Override
  public void buildShard(TableInput input, int shard, int shards, Path folder) throws IOException {
    try (RecordSorter byTarget = new RecordSorter(workers, scratch)) {
      extract(input, new Shard(shard, shards), byTarget);
      new ShardFile(folder, workers).write(byTarget);
    }
  }

  @Override
  public void join(TableInput input, List<Path> shards, Path folder) throws IOException {
    try (RecordSorter bySource = new RecordSorter(workers, scratch)) {
      for (Path shard : shards) {
        new ShardFile(shard, workers).readInto(bySource);
      }
      write(input, bySource, folder);
    }
  }

  private void extract(TableInput input, Shard shard, RecordSorter byTarget) throws IOException {
    double weight = 1.0 / input.alignments().size();
    for (AlignedCorpus corpus : input.alignments()) {
      Extractor extractor = input.extractor().learn(corpus);
      Extraction extraction = new Extraction(corpus, extractor, weight, shard, byTarget);
      try (Progress.Meter meter = progress.start("Extracting phrases", corpus.size())) {
        workers.run(
            (corpus.size() + SENTENCES_PER_TASK - 1) / SENTENCES_PER_TASK,
            (task, worker) -> {
              int start = task * SENTENCES_PER_TASK;
              int end = Math.min(corpus.size(), start + SENTENCES_PER_TASK);
              extraction.extract(start, end, worker);
              meter.advance(end - start);
            });
      }
    }
  }

  private void countByTarget(RecordSorter byTarget, RecordSorter bySource) {
    int parts = byTarget.finish();
    try (Progress.Meter meter = progress.start("Counting phrases", parts)) {
      workers.run(
          parts,
          (part, worker) -> {
            new TargetCounter(record -> bySource.add(worker, record.bytes(), 0, record.size()))
                .count(new KeyGroups(byTarget.read(part)));
            meter.advance(1);
          });
    }
  }

  private void write(TableInput input, RecordSorter bySource, Path folder) throws IOException {
    int parts = bySource.finish();
    AlignedCorpus aligned = input.alignments().get(0);
    ParallelCorpus corpus = new ParallelCorpus(aligned.source(), aligned.target());
    List<Predicate<PhrasePair>> tests = new ArrayList<>();
    for (Pruner pruner : settings.pruners()) {
      tests.add(pruner.keeps(corpus));
    }
    SourceCounter counter = new SourceCounter(corpus, tests);
    try (TableWriter table = new TableWriter(folder)) {
      try (Progress.Meter meter = progress.start("Writing the phrase table", parts)) {
        workers.<TableBlock>inOrder(
            parts,
            (part, worker) ->
                counter.count(new KeyGroups(bySource.read(part)), new TableBlock(scratch, workers)),
            block -> {
              table.add(block);
              meter.advance(1);
            });
      }
      table.finish(corpus.source().vocabulary(), corpus.target().vocabulary());
    }
  }
}
