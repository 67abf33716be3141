package org.phraselab.runtime.internal.app.cli;

import java.io.IOException;
import java.io.OutputStream;

/** Standard output, which tells a reader that has gone from any other failure. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;
  private volatile boolean readerGone;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  boolean isReaderGone() {
    return readerGone;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      // Java gives no error number. The launcher keeps the system's messages in English.
      readerGone = String.valueOf(e.getMessage()).matches("(?i).*(pipe|reset by peer).*");
      throw e;
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
