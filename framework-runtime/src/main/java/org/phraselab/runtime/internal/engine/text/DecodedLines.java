package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.Lines;

/** Lines as strings or, without copying, as checked UTF-8. */
public final class DecodedLines implements Lines {
  private static final int MARK_BYTES = 3;
  private static final int DECLARATION_BYTES = 100;
  private static final byte DOS_END_OF_FILE = 0x1a;

  private final RawLines raw;
  private final LineDecoder decoder;
  private byte[] bytes = {};
  private int start;
  private int end;

  DecodedLines(RawLines raw, LineDecoder decoder) {
    this.raw = raw;
    this.decoder = decoder;
  }

  /** Moves to the next line, if there is one. It then lies in {@link #bytes()}. */
  public boolean advance() {
    if (!raw.advance()) {
      return false;
    }
    int length = raw.end() - raw.start();
    if (length == 1 && raw.bytes()[raw.start()] == DOS_END_OF_FILE && raw.isUnterminated()) {
      return false;
    }
    if (raw.number() == 1) {
      int prefix = Math.min(length, DECLARATION_BYTES);
      decoder.suggest(Encodings.declared(new String(raw.bytes(), raw.start(), prefix, ISO_8859_1)));
    }
    String recoded = raw.isPlain() ? null : decoder.recode();
    bytes = recoded == null ? raw.bytes() : recoded.getBytes(UTF_8);
    start = recoded == null ? raw.start() : 0;
    end = recoded == null ? raw.end() : bytes.length;
    // On any line, since joined files keep their marks.
    while (startsWithByteOrderMark()) {
      start += MARK_BYTES;
    }
    return start < end || length == 0 || !raw.isUnterminated();
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  @Override
  public @Nullable String next() {
    return advance() ? new String(bytes, start, end - start, UTF_8) : null;
  }

  @Override
  public long number() {
    return raw.number();
  }

  @Override
  public String name() {
    return raw.name();
  }

  @Override
  public Reader remainder() {
    raw.allowPieces();
    return new Remainder();
  }

  @Override
  public void close() throws IOException {
    raw.close();
  }

  private boolean startsWithByteOrderMark() {
    return end - start >= MARK_BYTES
        && bytes[start] == (byte) 0xef
        && bytes[start + 1] == (byte) 0xbb
        && bytes[start + 2] == (byte) 0xbf;
  }

  private final class Remainder extends Reader {
    private String piece = "";
    private int position;

    @Override
    public int read(char[] into, int offset, int length) {
      while (position == piece.length()) {
        String text = next();
        if (text == null) {
          return -1;
        }
        piece = raw.isComplete() ? text + '\n' : text;
        position = 0;
      }
      int count = Math.min(length, piece.length() - position);
      piece.getChars(position, position + count, into, offset);
      position += count;
      return count;
    }

    @Override
    public void close() throws IOException {
      raw.close();
    }
  }
}
