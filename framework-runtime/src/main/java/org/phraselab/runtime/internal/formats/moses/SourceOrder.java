package org.phraselab.runtime.internal.formats.moses;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.api.table.PhraseTable;

/**
 * The source phrases of a table, in the order that {@code LC_ALL=C sort} gives their lines. What is
 * sorted is the start of the line, then the ids, then the number of ids.
 */
final class SourceOrder implements Closeable {
  private static final int PAIRS_PER_TASK = 1 << 15;

  private final PhraseTable table;
  private final Workers workers;
  private final RecordSorter sorter;
  private RecordSorter.@Nullable Cursor cursor;
  private byte[] previous = new byte[0];
  private int nextPart;

  SourceOrder(PhraseTable table, Workers workers, Scratch scratch) throws IOException {
    this.table = table;
    this.workers = workers;
    this.sorter = new RecordSorter(workers, scratch);
  }

  void sort() {
    long pairs = table.size().orElseThrow();
    workers.run(
        Math.toIntExact((pairs + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK),
        (task, worker) -> {
          long start = (long) task * PAIRS_PER_TASK;
          for (Phrase source : sources(start, Math.min(pairs, start + PAIRS_PER_TASK))) {
            byte[] record = pack(source);
            sorter.add(worker, record, 0, record.length);
          }
        });
  }

  /** The next phrases, up to the given number; none after the last. */
  List<Phrase> next(int most) throws IOException {
    List<Phrase> sources = new ArrayList<>();
    while (sources.size() < most) {
      if (cursor != null && cursor.next()) {
        byte[] record = Arrays.copyOfRange(cursor.bytes(), cursor.start(), cursor.end());
        // A phrase whose pairs fell to two tasks comes twice.
        if (!Arrays.equals(record, previous)) {
          sources.add(unpack(record));
        }
        previous = record;
      } else if (nextPart < sorter.finish()) {
        cursor = sorter.read(nextPart++);
      } else {
        break;
      }
    }
    return sources;
  }

  @Override
  public void close() throws IOException {
    sorter.close();
  }

  /** A phrase and the separator after it. */
  static String field(Phrase phrase) {
    return MosesEscapes.escape(phrase.toString()) + " ||| ";
  }

  private List<Phrase> sources(long start, long end) {
    List<Phrase> sources = new ArrayList<>();
    table.forEach(
        start,
        end,
        pair -> {
          if (sources.isEmpty() || !pair.source().equals(sources.get(sources.size() - 1))) {
            sources.add(pair.source());
          }
        });
    return sources;
  }

  private static byte[] pack(Phrase source) {
    byte[] text = field(source).getBytes(UTF_8);
    ByteBuffer record = ByteBuffer.allocate(text.length + Integer.BYTES * (source.size() + 1));
    record.put(text);
    for (int position = 0; position < source.size(); position++) {
      record.putInt(source.id(position));
    }
    return record.putInt(source.size()).array();
  }

  private Phrase unpack(byte[] bytes) {
    ByteBuffer record = ByteBuffer.wrap(bytes);
    int[] ids = new int[record.getInt(bytes.length - Integer.BYTES)];
    record.position(bytes.length - Integer.BYTES * (ids.length + 1));
    Arrays.setAll(ids, position -> record.getInt());
    return Phrase.ofIds(table.sourceVocabulary(), ids);
  }
}
