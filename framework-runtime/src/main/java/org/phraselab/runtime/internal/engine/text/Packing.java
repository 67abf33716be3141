package org.phraselab.runtime.internal.engine.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.phraselab.api.InputException;
import org.tukaani.xz.LZMA2Options;

/** The compression that the name of an output asks for. */
public enum Packing {
  GZ,
  BZ2,
  XZ;

  private static final int BUFFER_BYTES = 1 << 16;
  private static final int XZ_PRESET = 2;

  /** The compression of a file with this name. A name that promises another kind is an error. */
  public static Optional<Packing> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.matches(
        "(?s).*\\.(zip|zstd?|7z|lz4|lzma|rar|tgz|tar(\\.(gz|bz2|xz))?|xlsx?|docx?|ods)")) {
      throw new InputException(
          file
              + " is named like a format that is not written here. Name a plain file, or one that ends in .gz, .bz2 or .xz.");
    }
    return Arrays.stream(values())
        .filter(each -> name.endsWith("." + each.name().toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  /** Replaces a file's content by its compressed form, with the help of a file beside it. */
  public void compress(Path file) throws IOException {
    Path plain = Files.move(file, file.resolveSibling(file.getFileName() + ".plain"));
    try (OutputStream raw = new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES);
        OutputStream out = wrap(raw)) {
      Files.copy(plain, out);
    } finally {
      Files.delete(plain);
    }
  }

  private OutputStream wrap(OutputStream out) throws IOException {
    return switch (this) {
      case GZ -> new GZIPOutputStream(out, BUFFER_BYTES);
      case BZ2 -> new BZip2CompressorOutputStream(out);
      case XZ ->
          XZCompressorOutputStream.builder()
              .setOutputStream(out)
              .setLzma2Options(new LZMA2Options(XZ_PRESET))
              .get();
    };
  }
}
