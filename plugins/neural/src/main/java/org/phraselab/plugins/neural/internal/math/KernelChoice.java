package org.phraselab.plugins.neural.internal.math;

import org.slf4j.LoggerFactory;

/** Chooses the kernels, once, when a network first needs them. */
final class KernelChoice {
  private static final String MODULE = "jdk.incubator.vector";

  static final Kernels FASTEST = choose();

  private KernelChoice() {}

  private static Kernels choose() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // With --add-modules, the JVM would print a warning at the start of every command. So the
        // launcher exports this package instead, and the module is loaded only when it is needed.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels")
          .asSubclass(Kernels.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      LoggerFactory.getLogger(KernelChoice.class)
          .warn(
              "Neural models run without vector instructions: the results are the same, but come"
                  + " many times more slowly. Start Java with --add-modules={}.",
              MODULE);
      return new PlainKernels();
    }
  }
}
