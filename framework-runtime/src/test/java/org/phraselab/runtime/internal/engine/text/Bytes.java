package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Makes the content of awkward files. */
public final class Bytes {
  private Bytes() {}

  /** One byte for each character. */
  public static byte[] raw(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static byte[] in(String encoding, String text) {
    return text.getBytes(Charset.forName(encoding));
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  /** Compresses as "gz", "bzip2" or "xz". */
  public static byte[] compressed(String format, byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  /** A zip archive of names and texts in turn, which are stored as they are. */
  public static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.setLevel(0);
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(in("UTF-8", namesAndTexts[i + 1]));
      }
    }
    return packed.toByteArray();
  }
}
