package org.phraselab.runtime.internal.engine.text;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.Lines;

/**
 * The output of a program that may wait for an answer before it writes more. A read ends at a line
 * end, so that the reader has dealt with all earlier lines whenever this stream has to wait.
 */
public final class LiveInput extends InputStream {
  /** How long a writer may pause before it counts as waiting, and not as slow. */
  private static final int PATIENCE_MILLISECONDS = 200;

  private static final int POLL_MILLISECONDS = 5;

  private final InputStream in;
  private final Runnable beforeWaiting;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean ended;
  private boolean writerWaits;

  /** Calls {@code beforeWaiting} whenever no more has arrived. */
  public LiveInput(InputStream in, Runnable beforeWaiting) {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
  }

  /** The stream's lines, which know when the writer is waiting. */
  public Lines lines(TextReader reader, String name) throws IOException {
    Lines lines = reader.open(this, name);
    return new Lines() {
      @Override
      public boolean isWaiting() throws IOException {
        return isWriterWaiting();
      }

      @Override
      public @Nullable String next() throws IOException {
        return lines.next();
      }

      @Override
      public long number() {
        return lines.number();
      }

      @Override
      public String name() {
        return lines.name();
      }

      @Override
      public Reader remainder() throws IOException {
        return lines.remainder();
      }

      @Override
      public List<String> members() {
        return lines.members();
      }

      @Override
      public Lines member(String member) throws IOException {
        return lines.member(member);
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  @Override
  public int read() throws IOException {
    return fill() ? buffer[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = 0;
    while (count < length && position < limit && (count == 0 || buffer[position - 1] != '\n')) {
      into[offset + count++] = buffer[position++];
    }
    return count;
  }

  private boolean fill() throws IOException {
    if (position == limit && !ended) {
      if (in.available() == 0) {
        beforeWaiting.run();
      }
      int count = in.read(buffer);
      ended = count < 0;
      position = 0;
      limit = Math.max(0, count);
    }
    return position < limit;
  }

  private boolean isWriterWaiting() throws IOException {
    for (int waited = 0;
        position == limit && !ended && in.available() == 0;
        waited += POLL_MILLISECONDS) {
      if (writerWaits || waited >= PATIENCE_MILLISECONDS) {
        writerWaits = true;
        return true;
      }
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(POLL_MILLISECONDS));
    }
    return false;
  }
}
