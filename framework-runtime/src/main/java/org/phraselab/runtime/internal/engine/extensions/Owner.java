package org.phraselab.runtime.internal.engine.extensions;

import com.google.common.base.Throwables;
import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Closes the {@link AutoCloseable} extensions that were made for one piece of work: a step, a
 * command or a translator. An extension belongs to the owner that its thread has last entered.
 */
public final class Owner implements Closeable {
  private static final ThreadLocal<@Nullable Owner> CURRENT = new ThreadLocal<>();

  private final Closer closer = Closer.create();

  /** Starts a piece of work on this thread. Closing the result ends it, and closes what it made. */
  public static Owner enter() {
    Owner outer = CURRENT.get();
    Owner owner = new Owner();
    owner.closer.register(() -> CURRENT.set(outer));
    CURRENT.set(owner);
    return owner;
  }

  /** Makes something whose extensions stay open until this owner is closed, by any thread. */
  public <T> T owning(Supplier<T> maker) {
    Owner outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return maker.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  static void adopt(Object extension) {
    Owner owner = CURRENT.get();
    if (owner != null && extension instanceof AutoCloseable open) {
      owner.add(open);
    }
  }

  private synchronized void add(AutoCloseable extension) {
    closer.register(
        () -> {
          try {
            extension.close();
          } catch (Exception e) {
            Throwables.throwIfUnchecked(e);
            throw new IOException(extension.getClass().getName() + " did not close: " + e, e);
          }
        });
  }

  @Override
  public synchronized void close() throws IOException {
    closer.close();
  }
}
