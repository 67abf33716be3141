package org.phraselab.runtime.internal.formats.moses;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.phraselab.api.lm.NgramModel;

/** Writes a language model for other tools to read. */
public final class ArpaFile {
  private static final int QUICK_COMPRESSION = 2;

  private ArpaFile() {}

  /** Writes the file; {@code spelling} gives each word its text there. */
  public static void write(
      NgramModel model, UnaryOperator<String> spelling, Path file, boolean gzipped)
      throws IOException {
    GzipParameters gzip = new GzipParameters();
    gzip.setCompressionLevel(QUICK_COMPRESSION);
    gzip.setBufferSize(1 << 16);
    try (OutputStream raw = Files.newOutputStream(file);
        Writer out =
            new OutputStreamWriter(
                gzipped ? new GzipCompressorOutputStream(raw, gzip) : raw, UTF_8)) {
      model.writeArpa(out, spelling);
    }
  }
}
