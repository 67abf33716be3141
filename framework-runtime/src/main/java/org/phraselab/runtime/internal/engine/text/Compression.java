package org.phraselab.runtime.internal.engine.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.phraselab.api.InputException;

/** Recognizes compression by a stream's first bytes, whatever the file's name. */
final class Compression {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_LAYERS = 4;
  private static final int TAR_SIGNATURE_OFFSET = 257;

  private Compression() {}

  /**
   * The uncompressed content, also of a file that was compressed twice. It may be a zip archive.
   */
  static PeekableInput open(InputStream raw, String name) throws IOException {
    PeekableInput in = new PeekableInput(raw);
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
      if (in.has(0, "\037\213")) {
        in = new PeekableInput(Library.gzip(in));
      } else if (in.has(0, "BZh") && (in.has(4, "1AY&SY") || in.has(4, "\027rE8P\220"))) {
        in = new PeekableInput(Library.bzip2(in));
      } else if (in.has(0, "\3757zXZ\0")) {
        in = new PeekableInput(Library.xz(in));
      }
    }
    if (in.has(TAR_SIGNATURE_OFFSET, "ustar\0") || in.has(TAR_SIGNATURE_OFFSET, "ustar  \0")) {
      throw new InputException(
          name + " is a tar archive. Unpack it with 'tar xf', and name the text files in it.");
    }
    if (in.has(0, "(\265/\375") || in.has(0, "7z\274\257") || in.has(0, "Rar!\032")) {
      throw new InputException(
          name
              + " is a binary file (zstd, 7z or rar). Unpack it; gz, bz2, xz and zip are read as they are.");
    }
    return in;
  }

  static boolean isZip(PeekableInput in) {
    return in.has(0, "PK\003\004") || in.has(0, "PK\005\006");
  }

  /** What to tell the user, if the failure is only a lack of memory for the dictionary. */
  static Optional<String> memoryProblem(IOException failure) {
    return failure instanceof MemoryLimitException limit
        ? Optional.of(
            "unpacking it takes "
                + (limit.getMemoryNeededInKb() >> 10)
                + " MiB, which is too much for this heap. Unpack it with 'xz -d' first.")
        : Optional.empty();
  }

  /** Apart, so that the library is loaded only for a file that needs it. */
  private static final class Library {
    /** The JDK's own class takes whatever it cannot read after a member for the file's end. */
    static InputStream gzip(InputStream in) throws IOException {
      return GzipCompressorInputStream.builder()
          .setInputStream(new BufferedInputStream(in, BUFFER_BYTES))
          .setDecompressConcatenated(true)
          .get();
    }

    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER_BYTES), true);
    }

    static InputStream xz(InputStream in) throws IOException {
      long limitKiB = (Runtime.getRuntime().maxMemory() >> 10) / 4 * 3;
      return XZCompressorInputStream.builder()
          .setInputStream(new BufferedInputStream(in, BUFFER_BYTES))
          .setDecompressConcatenated(true)
          .setMemoryLimitKiB((int) Math.min(limitKiB, Integer.MAX_VALUE))
          .get();
    }
  }
}
