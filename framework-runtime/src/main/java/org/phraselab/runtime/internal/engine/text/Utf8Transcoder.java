package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;

/**
 * Turns text such as UTF-16 into UTF-8. Malformed input becomes a byte that is not UTF-8, so that
 * it is reported with its line like any stray byte.
 */
final class Utf8Transcoder extends InputStream {
  private static final int CHARS = 1 << 13;
  private static final String LONE_SURROGATE = String.valueOf((char) 0xdc00);

  private final Reader reader;
  private final CharsetEncoder encoder = UTF_8.newEncoder();
  private final CharBuffer chars = CharBuffer.allocate(CHARS);
  private final ByteBuffer bytes = ByteBuffer.allocate(3 * CHARS).limit(0);

  Utf8Transcoder(InputStream in, Charset charset) {
    reader =
        new InputStreamReader(
            new Unhurried(in),
            charset
                .newDecoder()
                .onMalformedInput(REPLACE)
                .onUnmappableCharacter(REPLACE)
                .replaceWith(LONE_SURROGATE));
  }

  @Override
  public int read() throws IOException {
    return fill() ? bytes.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private boolean fill() throws IOException {
    while (!bytes.hasRemaining()) {
      if (reader.read(chars) < 0) {
        return false;
      }
      chars.flip();
      bytes.clear();
      while (encoder.encode(chars, bytes, false).isError()) {
        chars.get();
        bytes.put((byte) 0xff);
      }
      chars.compact();
      bytes.flip();
    }
    return true;
  }

  /** Reports nothing as available, so that the reader returns what it has and does not wait. */
  private static final class Unhurried extends FilterInputStream {
    Unhurried(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }
}
