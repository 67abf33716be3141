package org.phraselab.api.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;

class RecordSorterTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0} records of up to {1} bytes from {2} values, budget {3}")
  @CsvSource({
    "0, 5, 2, 1000000",
    "3000, 6, 2, 1",
    "20000, 60, 1, 10000000",
    "20000, 40, 2, 10000000",
    "20000, 8, 256, 100000",
    "300, 3000, 3, 1"
  })
  void sortsAsAListDoes(int count, int maxLength, int values, long budget) throws IOException {
    List<byte[]> records = records(count, maxLength, values);
    List<ByteBuffer> sorted = sort(records, 2, budget).stream().flatMap(List::stream).toList();

    assertThat(sorted)
        .isEqualTo(records.stream().sorted(Arrays::compareUnsigned).map(ByteBuffer::wrap).toList());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void thePartsDependOnlyOnTheRecords() throws IOException {
    List<byte[]> records = records(30_000, 200, 256);
    List<List<ByteBuffer>> parts = sort(records, 1, 1 << 30);

    assertThat(parts.size()).isGreaterThan(1);
    assertThat(sort(records, 3, 200_000)).isEqualTo(parts);
  }

  @Test
  void refusesCallsOutOfOrder() throws IOException {
    try (RecordSorter sorter = new RecordSorter(Workers.of(1), Scratch.under(folder, 1000))) {
      assertThatIllegalStateException().isThrownBy(() -> sorter.read(0));
      sorter.finish();
      assertThatIllegalStateException().isThrownBy(() -> sorter.add(0, new byte[1], 0, 1));
    }
  }

  private static List<byte[]> records(int count, int maxLength, int values) {
    Random random = new Random(1);
    List<byte[]> records = new ArrayList<>();
    while (records.size() < count) {
      byte[] record = new byte[random.nextInt(maxLength + 1)];
      for (int i = 0; i < record.length; i++) {
        record[i] = (byte) -random.nextInt(values);
      }
      records.add(record);
    }
    return records;
  }

  private List<List<ByteBuffer>> sort(List<byte[]> records, int threads, long budget)
      throws IOException {
    Workers workers = Workers.of(threads);
    List<List<ByteBuffer>> parts = new ArrayList<>();
    try (RecordSorter sorter = new RecordSorter(workers, Scratch.under(folder, budget))) {
      workers.run(
          records.size(),
          (task, worker) -> sorter.add(worker, records.get(task), 0, records.get(task).length));
      workers.inOrder(sorter.finish(), (part, worker) -> read(sorter.read(part)), parts::add);
    }
    return parts;
  }

  private static List<ByteBuffer> read(RecordSorter.Cursor cursor) throws IOException {
    List<ByteBuffer> records = new ArrayList<>();
    while (cursor.next()) {
      records.add(
          ByteBuffer.wrap(Arrays.copyOfRange(cursor.bytes(), cursor.start(), cursor.end())));
    }
    return records;
  }
}
