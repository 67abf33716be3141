package org.phraselab.api.kit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.phraselab.api.InputException;

/**
 * The header and the list of contents of an {@link ArrayFile}. The header holds "PLAB", the
 * version, the kind, and the place and checksum of the list, which ends the file. Its last bytes
 * are the {@link ArraySeal}.
 */
record ArrayDirectory(
    String kind, int version, Map<String, Extent> arrays, Map<String, Long> numbers) {
  static final int HEADER_BYTES = 64;
  static final long ALIGNMENT = 64;
  private static final int MAGIC = 0x504c4142;
  private static final int KIND_BYTES = 24;
  private static final int MAX_LIST_BYTES = 1 << 24;

  record Extent(long start, long bytes) {}

  ArrayDirectory(String kind, int version) {
    this(kind, version, new TreeMap<>(), new TreeMap<>());
    if (kind.length() > KIND_BYTES) {
      throw new IllegalArgumentException("the kind '" + kind + "' is too long");
    }
  }

  void write(FileChannel channel, long start) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(arrays.size());
    for (var entry : arrays.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeLong(entry.getValue().start());
      out.writeLong(entry.getValue().bytes());
    }
    out.writeInt(numbers.size());
    for (var entry : numbers.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeLong(entry.getValue());
    }
    byte[] list = bytes.toByteArray();
    writeFully(channel, ByteBuffer.wrap(list), start);
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).putInt(MAGIC).putInt(version);
    header.put(Arrays.copyOf(kind.getBytes(US_ASCII), KIND_BYTES));
    writeFully(channel, header.putLong(start).putLong(checksum(list)).rewind(), 0);
  }

  static ArrayDirectory read(FileChannel channel, Path file, String kind, int newestVersion)
      throws IOException {
    ByteBuffer header = readUpTo(channel, 0, HEADER_BYTES);
    if (header.limit() < HEADER_BYTES || header.getInt() != MAGIC) {
      throw new InputException(
          file + " is not a Phraselab " + kind + " file. Name one that Phraselab wrote.");
    }
    int version = header.getInt();
    byte[] kindBytes = new byte[KIND_BYTES];
    header.get(kindBytes);
    String found = new String(kindBytes, US_ASCII).replaceAll("[^!-~]", "");
    if (!found.equals(kind)) {
      throw new InputException(
          file + " is a Phraselab " + found + " file. Name a " + kind + " file instead.");
    }
    if (version > newestVersion) {
      throw new InputException(
          (file + " has format version " + version + ", but this Phraselab reads up to ")
              + (newestVersion + ". Use a newer Phraselab."));
    }
    long start = header.getLong();
    long length = channel.size() - start;
    if (version < 1 || start < HEADER_BYTES || length < 0 || length > MAX_LIST_BYTES) {
      throw damaged(file, "it is cut off, or its header is wrong");
    }
    byte[] list = new byte[(int) length];
    readUpTo(channel, start, list.length).get(list);
    if (checksum(list) != header.getLong()) {
      throw damaged(file, "it is cut off, or its list of contents is wrong");
    }
    ArrayDirectory directory = new ArrayDirectory(kind, version);
    directory.parse(list, start, file);
    return directory;
  }

  static InputException damaged(Path file, String why) {
    return new InputException(file + " is damaged: " + why + ". Copy or build it again.");
  }

  private void parse(byte[] list, long limit, Path file) {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(list));
    try {
      for (int left = in.readInt(); left > 0; left--) {
        String name = in.readUTF();
        Extent extent = new Extent(in.readLong(), in.readLong());
        if (extent.start() < 0 || extent.bytes() < 0 || extent.bytes() > limit - extent.start()) {
          throw damaged(file, "the array '" + name + "' lies outside it");
        }
        arrays.put(name, extent);
      }
      for (int left = in.readInt(); left > 0; left--) {
        numbers.put(in.readUTF(), in.readLong());
      }
    } catch (IOException e) {
      throw damaged(file, "its list of contents cannot be read");
    }
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  static ByteBuffer readUpTo(FileChannel channel, long start, int bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(bytes);
    int read = 0;
    while (buffer.hasRemaining() && read >= 0) {
      read = channel.read(buffer, start + buffer.position());
    }
    return buffer.flip();
  }

  static void writeFully(FileChannel channel, ByteBuffer buffer, long start) throws IOException {
    while (buffer.hasRemaining()) {
      channel.write(buffer, start + buffer.position());
    }
  }
}
