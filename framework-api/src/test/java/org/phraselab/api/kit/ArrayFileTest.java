package org.phraselab.api.kit;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;

class ArrayFileTest {
  @TempDir Path folder;

  private Path sample() throws IOException {
    Path file = folder.resolve("sample");
    try (ArrayFile.Writer out = ArrayFile.create(file, "sample", 2)) {
      out.reserve("filled", 16).setLong(1, 77);
      ArrayOutput first = out.append("first");
      ArrayOutput second = out.append("second");
      for (int i = 0; i < 5; i++) {
        first.addInt(i);
        second.addDouble(i / 2.0);
      }
      out.put("big", 1L << 40);
      out.finish();
    }
    return file;
  }

  @Test
  void arraysWrittenSideBySideComeBack() throws IOException {
    ArrayFile file = ArrayFile.open(sample(), "sample", 2);
    assertThat(file.array("filled").getLong(1)).isEqualTo(77);
    assertThat(file.array("first").getInt(4)).isEqualTo(4);
    assertThat(file.array("second").getDouble(3)).isEqualTo(1.5);
    assertThat(file.number("big")).isEqualTo(1L << 40);
    assertThat(folder.toFile().list()).containsExactly("sample");
  }

  @Test
  void aNewerVersionOrAnotherKindIsRefused() throws IOException {
    Path file = sample();
    assertThatThrownBy(() -> ArrayFile.open(file, "sample", 1)).hasMessageContaining("newer");
    assertThatThrownBy(() -> ArrayFile.open(file, "other", 2)).hasMessageContaining("sample file");
  }

  @Test
  void aFileCutOffAnywhereIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(sample());
    for (int length = 0; length < whole.length; length++) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> ArrayFile.open(cut, "sample", 2)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aChangedBitAnywhereIsFoundButAFileWithoutAChecksumPasses() throws IOException {
    byte[] whole = Files.readAllBytes(sample());
    for (int at = 0; at < whole.length; at++) {
      byte[] bytes = whole.clone();
      bytes[at] ^= (byte) (1 << (at % 8));
      Path changed = Files.write(folder.resolve("changed"), bytes);
      assertThatThrownBy(() -> ArrayFile.open(changed, "sample", 2).verify())
          .isInstanceOf(InputException.class);
    }
    ArrayFile.open(Files.write(folder.resolve("whole"), whole), "sample", 2).verify();
    Arrays.fill(whole, 48, 64, (byte) 0);
    ArrayFile.open(Files.write(folder.resolve("old"), whole), "sample", 2).verify();
  }

  @Test
  void anUnfinishedFileIsDeleted() throws IOException {
    try (ArrayFile.Writer out = ArrayFile.create(folder.resolve("half"), "sample", 1)) {
      out.put("some", new int[3]);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void arraysAboveTwoGibibytesWorkAcrossSegments() throws IOException {
    try (FileChannel file =
        FileChannel.open(folder.resolve("huge"), CREATE_NEW, SPARSE, READ, WRITE)) {
      MappedArray array = MappedArray.map(file, FileChannel.MapMode.READ_WRITE, 0, 9L << 30);
      long start = (1L << 31) - 20;
      IntStream.range(0, 40).forEach(i -> array.setInt(start + i, i));
      int[] read = new int[40];
      array.getInts(start, read, 0, 40);
      assertThat(read).isEqualTo(IntStream.range(0, 40).toArray());
      long[] longs = LongStream.range(0, 42).map(i -> i << 33 | i).toArray();
      array.setLongs(start / 2, longs, 2, 40);
      assertThat(array.getLong(start / 2 + 39)).isEqualTo(longs[41]);
      long[] copy = new long[41];
      array.getLongs(start / 2, copy, 1, 40);
      assertThat(Arrays.copyOfRange(copy, 1, 41)).isEqualTo(Arrays.copyOfRange(longs, 2, 42));
      assertThatThrownBy(() -> array.getLongs((9L << 27) - 1, copy, 0, 2))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> array.getByte(9L << 30))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }
}
