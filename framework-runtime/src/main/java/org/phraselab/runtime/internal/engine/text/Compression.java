package org.phraselab.runtime.internal.engine.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.phraselab.api.InputException;

/** Recognizes compression by a stream's first bytes, whatever the file's name. */
final class Compression {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int XZ_MEMORY_KIB = 1 << 18;

  private Compression() {}

  /** The uncompressed content. */
  static PeekableInput open(InputStream raw, String name) throws IOException {
    PeekableInput in = new PeekableInput(raw);
    if (in.has(0, "\037\213")) {
      return new PeekableInput(new GZIPInputStream(in, BUFFER_BYTES));
    }
    if (in.has(0, "BZh") && (in.has(4, "1AY&SY") || in.has(4, "\027rE8P\220"))) {
      return new PeekableInput(Library.bzip2(in));
    }
    if (in.has(0, "\3757zXZ\0")) {
      return new PeekableInput(Library.xz(in));
    }
    if (in.has(0, "PK\003\004") || in.has(0, "(\265/\375") || in.has(0, "7z\274\257")) {
      throw new InputException(
          name
              + " is a binary file (zip, zstd, 7z or an office document). Unpack it or save it as"
              + " text; gz, bz2 and xz are read as they are.");
    }
    return in;
  }

  /** Apart, so that the library is loaded only for a file that needs it. */
  private static final class Library {
    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER_BYTES), true);
    }

    static InputStream xz(InputStream in) throws IOException {
      return XZCompressorInputStream.builder()
          .setInputStream(new BufferedInputStream(in, BUFFER_BYTES))
          .setDecompressConcatenated(true)
          .setMemoryLimitKiB(XZ_MEMORY_KIB)
          .get();
    }
  }
}
