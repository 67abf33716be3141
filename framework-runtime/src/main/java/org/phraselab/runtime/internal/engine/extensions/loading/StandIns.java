package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.errorprone.annotations.DoNotCall;
import java.util.ServiceLoader;

/**
 * What an outside plugin calls in place of methods that assume the JVM is its own. A context class
 * loader could not do this: one thread runs several plugins in turn, millions of times a second.
 */
public final class StandIns {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private StandIns() {}

  /** For {@link System#exit}, which would end a study with no result and no word. */
  @DoNotCall("Only redirected calls reach it.")
  public static void exit(int status) {
    throw new ExitRefused(STACK.getCallerClass(), status);
  }

  /** For {@link Runtime#exit}. */
  @DoNotCall("Only redirected calls reach it.")
  public static void exit(Runtime runtime, int status) {
    throw new ExitRefused(STACK.getCallerClass(), status);
  }

  /** For {@link Runtime#halt}. */
  @DoNotCall("Only redirected calls reach it.")
  public static void halt(Runtime runtime, int status) {
    throw new ExitRefused(STACK.getCallerClass(), status);
  }

  /** For {@link ServiceLoader#load(Class)}, which would not look in the plugin's jars. */
  public static <S> ServiceLoader<S> load(Class<S> service) {
    return ServiceLoader.load(service, loader(Thread.currentThread(), STACK.getCallerClass()));
  }

  /** For {@link Thread#getContextClassLoader}, through which libraries look for their own parts. */
  public static ClassLoader getContextClassLoader(Thread thread) {
    return loader(thread, STACK.getCallerClass());
  }

  /** The caller's own loader, unless the plugin has given the thread one that builds on it. */
  private static ClassLoader loader(Thread thread, Class<?> caller) {
    ClassLoader context = thread.getContextClassLoader();
    for (ClassLoader each = context; each != null; each = each.getParent()) {
      if (each.equals(caller.getClassLoader())) {
        return context;
      }
    }
    return caller.getClassLoader();
  }

  /** An error, so that code which catches exceptions does not go on past its exit. */
  private static final class ExitRefused extends Error {
    private static final long serialVersionUID = 1;

    ExitRefused(Class<?> caller, int status) {
      super(
          caller.getName()
              + " called System.exit("
              + status
              + "). A plugin must return, or throw an exception.");
    }
  }
}
