package org.phraselab.plugins.phrasetables.internal.moses;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;
import org.phraselab.plugins.phrasetables.internal.format.KeyGroups;
import org.phraselab.plugins.phrasetables.internal.format.MappedTable;
import org.phraselab.plugins.phrasetables.internal.format.TableBlock;
import org.phraselab.plugins.phrasetables.internal.format.TableWriter;
import org.phraselab.plugins.phrasetables.internal.moses.TextTable.Kind;

/**
 * Converts Moses' text tables to one binary table. The lines of all files are sorted together on
 * disk, so they may come in any order. A pair's given scores are those of each phrase table in
 * turn, then those of each reordering table.
 */
@Extension
@ExtensionType(
    name = "moses",
    summary = "Phrase and reordering tables in Moses' text format, with the scores they give.")
public final class MosesTableStore implements PhraseTableStore {
  static final int MAX_SCORES = 1000;

  private final Settings settings;
  private final TextFiles files;
  private final Workers workers;
  private final Scratch scratch;
  private final Progress progress;

  /** The settings. */
  public record Settings(
      @Setting(doc = "The phrase tables. A pair counts only if all of them hold it.")
          List<Table> tables,
      @Setting(byDefault = "[]", doc = "The reordering tables.") List<Reordering> reordering,
      @Setting(
              byDefault = "true",
              doc = "Whether to read Moses' escapes of bars and brackets as those characters.")
          boolean unescape,
      @Setting(
              byDefault = "20",
              min = 0,
              doc = "How many translations of a phrase the decoder keeps; 0 keeps all.")
          int limit,
      @Setting(
              byDefault = "0",
              min = 0,
              doc = "Leaves out source phrases of more words than this; 0 keeps all.")
          int maxLength,
      @Setting(
              byDefault = "0",
              min = 0,
              max = 100 * MAX_SCORES,
              doc =
                  "The reordering scores start at this index or later, to line up with those of another table.")
          int reorderingFrom) {}

  /** One phrase table. */
  public record Table(
      @Setting(doc = "The file, plain or compressed.") Path path,
      @Setting(byDefault = "4", min = 0, max = MAX_SCORES, doc = "How many scores a line has.")
          int scores) {}

  /** One reordering table. */
  public record Reordering(
      @Setting(doc = "The file, plain or compressed.") Path path,
      @Setting(byDefault = "6", min = 1, max = MAX_SCORES, doc = "How many scores a line has.")
          int scores,
      @Setting(byDefault = "both", doc = "Whether a line names the source phrase or both sides.")
          Condition conditionedOn) {}

  /** What the scores of a reordering table belong to. */
  public enum Condition {
    BOTH,
    SOURCE
  }

  public MosesTableStore(
      Settings settings, TextFiles files, Workers workers, Scratch scratch, Progress progress) {
    if (settings.tables().isEmpty()) {
      throw new InputException("'tables' is empty. Name a phrase table: [{ path = FILE }].");
    }
    this.settings = settings;
    this.files = files;
    this.workers = workers;
    this.scratch = scratch;
    this.progress = progress;
  }

  @Override
  public Set<TableInput.Part> learnsFrom() {
    return Set.of();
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
    List<TextTable> tables = textTables();
    MosesWords source = new MosesWords(settings.unescape());
    MosesWords target = new MosesWords(settings.unescape());
    try (RecordSorter sorter = new RecordSorter(workers, scratch);
        TableWriter out = new TableWriter(folder)) {
      for (TextTable table : tables) {
        try (Lines lines = files.open(table.path());
            Progress.Meter meter = progress.start("Reading " + table.path().getFileName(), -1)) {
          new TableParser(table, lines, source, target).parseInto(sorter, meter);
        }
      }
      workers.inOrder(
          sorter.finish(),
          (part, worker) ->
              new TableJoin(
                      tables,
                      settings.maxLength(),
                      settings.reorderingFrom(),
                      new TableBlock(scratch, workers))
                  .join(new KeyGroups(sorter.read(part))),
          out::add);
      out.finish(source.vocabulary(), target.vocabulary());
    }
  }

  private List<TextTable> textTables() {
    List<TextTable> tables = new ArrayList<>();
    for (Table table : settings.tables()) {
      tables.add(new TextTable(tables.size(), table.path(), Kind.PHRASES, table.scores()));
    }
    for (Reordering table : settings.reordering()) {
      Kind kind =
          table.conditionedOn() == Condition.BOTH ? Kind.PAIR_REORDERING : Kind.SOURCE_REORDERING;
      tables.add(new TextTable(tables.size(), table.path(), kind, table.scores()));
    }
    return tables;
  }
}
