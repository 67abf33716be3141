package org.phraselab.plugins.phrasetables.internal.moses;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.plugins.phrasetables.internal.format.KeyGroups;
import org.phraselab.plugins.phrasetables.internal.format.OrientationCounts;
import org.phraselab.plugins.phrasetables.internal.format.PackedPair;
import org.phraselab.plugins.phrasetables.internal.format.Packer;
import org.phraselab.plugins.phrasetables.internal.format.PairFrames;
import org.phraselab.plugins.phrasetables.internal.format.TableBlock;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;
import org.phraselab.plugins.phrasetables.internal.moses.TextTable.Kind;

/**
 * Joins the sorted records of a {@link TableParser}. Each line of the first table gives a pair,
 * with its links and counts; if another file has several lines for that pair, the last one counts.
 */
final class TableJoin {

  private final List<TextTable> tables;
  private final int maxLength;
  private final int reorderingFrom;
  private final TableBlock block;
  private final PairFrames pairs = new PairFrames();
  private final Packer target = new Packer();
  private final Packer links = new Packer();
  private final Packer pair = new Packer();
  private final OrientationCounts noOrientations = new OrientationCounts();
  // What the records of the current pair hold from their scores on.
  private final List<byte[]> firstTableLines = new ArrayList<>();
  private final byte[] @Nullable [] lineByTable;
  private double sourceCount;

  TableJoin(List<TextTable> tables, int maxLength, int reorderingFrom, TableBlock block) {
    this.block = block;
    this.maxLength = maxLength == 0 ? Integer.MAX_VALUE : maxLength;
    this.reorderingFrom = reorderingFrom;
    this.tables = tables;
    this.lineByTable = new byte[tables.size()][];
  }

  TableBlock join(KeyGroups sources) throws IOException {
    while (sources.nextPhrase()) {
      boolean kept = sources.phraseLength() <= maxLength;
      pairs.clear();
      sourceCount = 0;
      Arrays.fill(lineByTable, null);
      do {
        if (kept) {
          add(sources.rest());
        }
      } while (sources.nextRecord());
      endTarget();
      block.add(sources, sourceCount, pairs.count(), pairs);
    }
    return block;
  }

  private void add(Unpacker record) {
    int targetStart = record.position();
    record.skipList();
    if (!target.holds(record.bytes(), targetStart, record.position())) {
      endTarget();
      target.copy(record.bytes(), targetStart, record.position());
    }
    int table = record.fixed();
    record.skip(Long.BYTES);
    byte[] line = Arrays.copyOfRange(record.bytes(), record.position(), record.end());
    lineByTable[table] = line;
    if (table == 0) {
      firstTableLines.add(line);
    }
  }

  private void endTarget() {
    if (isInAllPhraseTables()) {
      firstTableLines.forEach(this::addPair);
    }
    firstTableLines.clear();
    target.clear();
    // A line without a target sorts first, and holds for all translations of its source.
    for (TextTable table : tables) {
      if (table.kind() != Kind.SOURCE_REORDERING) {
        lineByTable[table.number()] = null;
      }
    }
  }

  private boolean isInAllPhraseTables() {
    for (TextTable table : tables) {
      if (table.kind() == Kind.PHRASES && lineByTable[table.number()] == null) {
        return false;
      }
    }
    return true;
  }

  private void addPair(byte[] firstLine) {
    int linksStart = Float.BYTES * tables.get(0).scores();
    Unpacker line = new Unpacker(firstLine, linksStart, firstLine.length);
    line.skipList();
    links.clear();
    links.copy(firstLine, linksStart, line.position());
    double targetCount = line.count();
    sourceCount = Math.max(sourceCount, line.count());
    pair.clear();
    PackedPair.packObservations(pair, line.count(), noOrientations, links, links);
    PackedPair.packTarget(pair, target, targetCount, 1);
    int place = 0;
    for (TextTable table : tables) {
      int unused = table.kind() == Kind.PHRASES ? 0 : Math.max(0, reorderingFrom - place);
      packScores(null, unused);
      place += unused + table.scores();
      packScores(table.number() == 0 ? firstLine : lineByTable[table.number()], table.scores());
    }
    pairs.add(pair.unpacker());
    block.totals().addPair(pair.unpacker());
  }

  private void packScores(byte @Nullable [] line, int scores) {
    if (line != null) {
      pair.copy(line, 0, Float.BYTES * scores);
      return;
    }
    for (int score = 0; score < scores; score++) {
      pair.real(Float.NaN);
    }
  }
}
