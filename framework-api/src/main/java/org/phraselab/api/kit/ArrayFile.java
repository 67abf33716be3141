package org.phraselab.api.kit;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;

/**
 * One file of named arrays and numbers, mapped into memory, so that opening takes the same time at
 * any size. The file begins with its format version and kind. Opening checks those and the list of
 * contents, but does not read the arrays; {@link #verify} does.
 */
public final class ArrayFile {
  private final Path file;
  private final ArrayDirectory directory;
  private final Map<String, MappedArray> arrays;

  private ArrayFile(Path file, ArrayDirectory directory, Map<String, MappedArray> arrays) {
    this.file = file;
    this.directory = directory;
    this.arrays = arrays;
  }

  /**
   * Opens a file of the given kind, written at {@code newestVersion} or an earlier one.
   *
   * @throws InputException if it is missing, of another kind, newer, cut off or damaged
   */
  public static ArrayFile open(Path file, String kind, int newestVersion) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": no such file. Expected a Phraselab " + kind + " file.");
    }
    try (FileChannel channel = FileChannel.open(file, READ)) {
      ArrayDirectory directory = ArrayDirectory.read(channel, file, kind, newestVersion);
      Map<String, MappedArray> arrays = new LinkedHashMap<>();
      for (var entry : directory.arrays().entrySet()) {
        ArrayDirectory.Extent extent = entry.getValue();
        arrays.put(
            entry.getKey(),
            MappedArray.map(
                channel, FileChannel.MapMode.READ_ONLY, extent.start(), extent.bytes()));
      }
      return new ArrayFile(file, directory, arrays);
    }
  }

  /** Starts a file. The kind is a short ASCII name of at most 24 characters. */
  public static Writer create(Path file, String kind, int version) throws IOException {
    return new Writer(file, kind, version);
  }

  /**
   * Reads the whole file, and compares it with its checksum. Call this for a file that a user
   * names; the workspace checks its own. Files of release 0.1.0 have no checksum, and pass.
   *
   * @throws InputException if a byte has changed since the file was written
   */
  public void verify() throws IOException {
    try (FileChannel channel = FileChannel.open(file, READ)) {
      if (!ArraySeal.holds(channel)) {
        throw damaged("its content does not match its checksum");
      }
    }
  }

  /** The format version that the file was written at. */
  public int version() {
    return directory.version();
  }

  /** Whether the file has an array of this name. */
  public boolean has(String name) {
    return arrays.containsKey(name);
  }

  /** The named array, read-only. */
  public MappedArray array(String name) {
    MappedArray array = arrays.get(name);
    if (array == null) {
      throw damaged("it has no array '" + name + "'");
    }
    return array;
  }

  /** The named number. */
  public long number(String name) {
    Long number = directory.numbers().get(name);
    if (number == null) {
      throw damaged("it has no number '" + name + "'");
    }
    return number;
  }

  /** The error to throw when the content makes no sense. */
  public InputException damaged(String why) {
    return ArrayDirectory.damaged(file, why);
  }

  /**
   * Writes an {@link ArrayFile}. Unless {@link #finish} is called, closing deletes the file.
   * Several arrays may be open at once; all but the first are then copied into place at the end, so
   * open the largest first.
   */
  public static final class Writer implements Closeable {
    private static final int BLOCK = 1 << 16;

    private final Path file;
    private final FileChannel channel;
    private final ArrayDirectory directory;
    private final Map<String, Aside> asides = new LinkedHashMap<>();
    private @Nullable ArrayOutput tail;
    private String tailName = "";
    private long end = ArrayDirectory.HEADER_BYTES;
    private boolean finished;

    private record Aside(FileChannel channel, ArrayOutput output) {}

    private Writer(Path file, String kind, int version) throws IOException {
      this.file = file;
      this.directory = new ArrayDirectory(kind, version);
      this.channel = FileChannel.open(file, CREATE, TRUNCATE_EXISTING, READ, WRITE);
    }

    /** Starts an array whose length is not known yet. */
    public ArrayOutput append(String name) throws IOException {
      if (tail != null && !tail.isClosed()) {
        Path path = file.resolveSibling(file.getFileName() + ".part" + asides.size());
        FileChannel aside =
            FileChannel.open(path, CREATE, TRUNCATE_EXISTING, READ, WRITE, DELETE_ON_CLOSE);
        ArrayOutput output = new ArrayOutput(aside, 0);
        asides.put(name, new Aside(aside, output));
        return output;
      }
      endTail();
      tailName = name;
      tail = new ArrayOutput(channel, end);
      return tail;
    }

    /** Adds an array of zeros to fill in any order. No array may be open. */
    public MappedArray reserve(String name, long bytes) throws IOException {
      if (tail != null && !tail.isClosed()) {
        throw new IllegalStateException("close the array '" + tailName + "' first");
      }
      // Really written, so that a full disk is an IOException here and no fault later.
      try (ArrayOutput out = append(name)) {
        byte[] zeros = new byte[BLOCK];
        while (out.bytes() < bytes) {
          out.addBytes(zeros, 0, (int) Math.min(BLOCK, bytes - out.bytes()));
        }
      }
      return MappedArray.map(channel, FileChannel.MapMode.READ_WRITE, end, bytes);
    }

    /** Adds a number. */
    public void put(String name, long number) {
      directory.numbers().put(name, number);
    }

    /** Adds a whole array. */
    public void put(String name, int[] values) throws IOException {
      try (ArrayOutput out = append(name)) {
        out.addInts(values, 0, values.length);
      }
    }

    /** Adds a whole array. */
    public void put(String name, long[] values) throws IOException {
      try (ArrayOutput out = append(name)) {
        for (long value : values) {
          out.addLong(value);
        }
      }
    }

    /** Adds a whole array. */
    public void put(String name, float[] values) throws IOException {
      try (ArrayOutput out = append(name)) {
        for (float value : values) {
          out.addFloat(value);
        }
      }
    }

    /** Adds a whole array. */
    public void put(String name, MappedArray values) throws IOException {
      try (ArrayOutput out = append(name)) {
        byte[] block = new byte[BLOCK];
        while (out.bytes() < values.bytes()) {
          int length = (int) Math.min(BLOCK, values.bytes() - out.bytes());
          values.getBytes(out.bytes(), block, 0, length);
          out.addBytes(block, 0, length);
        }
      }
    }

    /** Ends all arrays and completes the file. */
    public void finish() throws IOException {
      endTail();
      for (var entry : asides.entrySet()) {
        Aside aside = entry.getValue();
        aside.output().close();
        long bytes = aside.output().bytes();
        channel.position(end);
        for (long done = 0; done < bytes; ) {
          done += aside.channel().transferTo(done, bytes - done, channel);
        }
        list(entry.getKey(), bytes);
        aside.channel().close();
      }
      directory.write(channel, end);
      ArraySeal.write(channel);
      channel.close();
      finished = true;
    }

    @Override
    public void close() throws IOException {
      for (Aside aside : asides.values()) {
        aside.channel().close();
      }
      channel.close();
      if (!finished) {
        Files.deleteIfExists(file);
      }
    }

    private void endTail() throws IOException {
      if (tail != null) {
        tail.close();
        list(tailName, tail.bytes());
        tail = null;
      }
    }

    private void list(String name, long bytes) {
      if (directory.arrays().put(name, new ArrayDirectory.Extent(end, bytes)) != null) {
        throw new IllegalArgumentException("two arrays are named '" + name + "'");
      }
      end = (end + bytes + ArrayDirectory.ALIGNMENT - 1) & -ArrayDirectory.ALIGNMENT;
    }
  }
}
