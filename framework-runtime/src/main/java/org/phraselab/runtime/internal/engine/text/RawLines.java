package org.phraselab.runtime.internal.engine.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.phraselab.api.InputException;

/**
 * Cuts bytes into lines. A line ends at LF or CRLF. CR alone ends lines only in a text that has no
 * LF. Nothing is read beyond the current line unless it has arrived already.
 */
final class RawLines implements Closeable {
  private static final int BUFFER_BYTES = 1 << 18;

  private final InputStream in;
  private final String name;
  private final boolean interactive;
  private byte[] buffer = new byte[BUFFER_BYTES];
  private int start;
  private int end;
  private int next;
  private int filled;
  private boolean exhausted;
  private byte terminator = '\n';
  private long number;
  private boolean plain;
  private boolean inPieces;
  private boolean complete = true;

  RawLines(InputStream in, String name, boolean interactive) {
    this.in = in;
    this.name = name;
    this.interactive = interactive;
  }

  /** Moves to the next line, if there is one. */
  boolean advance() {
    start = next;
    int length = scan();
    if (number == 0 && !endsAt(length) && contains('\r', length)) {
      terminator = '\r';
      length = scan();
    }
    if (start == filled) {
      return false;
    }
    number += complete ? 1 : 0;
    complete = length <= TextReader.MAX_LINE_BYTES;
    if (!complete) {
      end = next = endOfPiece();
      return true;
    }
    if (terminator == '\r' && contains('\n', length)) {
      throw error("the line ends change from CR to LF. Convert them all to one kind.");
    }
    next = start + length + (endsAt(length) ? 1 : 0);
    end = start + length - (length > 0 && buffer[start + length - 1] == '\r' ? 1 : 0);
    return true;
  }

  /** From now on an overlong line comes in pieces, cut after a space or a tag. */
  void allowPieces() {
    inPieces = true;
  }

  /** Whether the line ends with this piece. */
  boolean isComplete() {
    return complete;
  }

  /** Whether the text stops in this line, without a line end. */
  boolean isUnterminated() {
    return exhausted && end == filled;
  }

  /** Whether the line is ASCII without NUL, which needs no checks. */
  boolean isPlain() {
    return plain;
  }

  byte[] bytes() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  long number() {
    return number;
  }

  String name() {
    return name;
  }

  /** This line and some whole lines after it. It may move the line within {@link #bytes()}. */
  byte[] sample() {
    boolean more = !interactive;
    while (more && filled - start < BUFFER_BYTES) {
      more = fill();
    }
    int stop = Math.max(end, Math.min(filled, start + BUFFER_BYTES));
    while (stop > end && buffer[stop - 1] != terminator && !(exhausted && stop == filled)) {
      stop--;
    }
    return Arrays.copyOfRange(buffer, start, stop);
  }

  InputException error(String problem) {
    return new InputException(name + ", line " + number + ": " + problem);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** The length of the line at {@code start}, or some length above the limit. */
  private int scan() {
    int length = 0;
    int unusual = 0;
    do {
      byte[] bytes = buffer;
      byte stop = terminator;
      int i = start + length;
      for (int limit = filled; i < limit && bytes[i] != stop; i++) {
        unusual |= bytes[i] | (bytes[i] - 1);
      }
      length = i - start;
    } while (start + length == filled && length <= TextReader.MAX_LINE_BYTES && fill());
    plain = unusual >= 0;
    return length;
  }

  private boolean endsAt(int length) {
    return start + length < filled;
  }

  private boolean contains(char wanted, int length) {
    for (int i = start; i < start + length; i++) {
      if (buffer[i] == wanted) {
        return true;
      }
    }
    return false;
  }

  private int endOfPiece() {
    for (int i = start + TextReader.MAX_LINE_BYTES; inPieces && i >= start; i--) {
      if (buffer[i] == ' ' || buffer[i] == '>') {
        return i + 1;
      }
    }
    throw error(
        "the line is longer than the limit of 1 MiB ("
            + TextReader.MAX_LINE_BYTES
            + " bytes). The input must be text with one sentence on each line.");
  }

  private boolean fill() {
    if (exhausted) {
      return false;
    }
    if (filled == buffer.length) {
      makeRoom();
    }
    try {
      int count = in.read(buffer, filled, buffer.length - filled);
      exhausted = count < 0;
      filled += Math.max(count, 0);
    } catch (IOException e) {
      throw TextReader.unreadable(name + ", line " + (number + 1), e);
    }
    return !exhausted;
  }

  private void makeRoom() {
    byte[] room = start < buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, start, room, 0, filled - start);
    buffer = room;
    end -= start;
    next -= start;
    filled -= start;
    start = 0;
  }
}
