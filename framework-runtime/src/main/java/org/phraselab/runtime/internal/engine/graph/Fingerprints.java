package org.phraselab.runtime.internal.engine.graph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/**
 * Tells builds of a jar apart by the checksums in its directory. Reading all of the libraries would
 * take longer than a run whose steps are cached.
 */
final class Fingerprints {
  private static final int END_RECORD = 0x06054b50;
  private static final int END_RECORD_BYTES = 22;
  private static final int DIRECTORY_OFFSET_FIELD = 16;

  private Fingerprints() {}

  /** Of each file in a jar or folder, by its name there. */
  static SortedMap<String, String> ofEntries(Path code) {
    SortedMap<String, String> entries = new TreeMap<>();
    try {
      if (Files.isDirectory(code)) {
        for (Map.Entry<String, Path> file : FileTrees.files(code).entrySet()) {
          entries.put(file.getKey(), of(ByteBuffer.wrap(Files.readAllBytes(file.getValue()))));
        }
      } else {
        try (ZipFile jar = new ZipFile(code.toFile())) {
          jar.stream()
              .filter(entry -> !entry.isDirectory())
              .forEach(
                  entry -> entries.put(entry.getName(), entry.getSize() + ":" + entry.getCrc()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  /** Of a whole jar or folder. */
  static String of(Path code) {
    if (Files.isDirectory(code)) {
      return Digest.of(ofEntries(code).toString());
    }
    try (FileChannel jar = FileChannel.open(code)) {
      ByteBuffer bytes = jar.map(FileChannel.MapMode.READ_ONLY, 0, jar.size());
      return jar.size() + ":" + of(bytes.position(directoryStart(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where the directory of a jar begins; 0 for a file that does not end as a plain jar does. */
  private static int directoryStart(ByteBuffer jar) {
    int end = jar.order(ByteOrder.LITTLE_ENDIAN).limit() - END_RECORD_BYTES;
    if (end < 0 || jar.getInt(end) != END_RECORD) {
      return 0;
    }
    int start = jar.getInt(end + DIRECTORY_OFFSET_FIELD);
    return start < 0 || start > end ? 0 : start;
  }

  private static String of(ByteBuffer bytes) {
    int size = bytes.remaining();
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return size + ":" + checksum.getValue();
  }
}
