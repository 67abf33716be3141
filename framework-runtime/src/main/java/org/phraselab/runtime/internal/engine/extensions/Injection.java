package org.phraselab.runtime.internal.engine.extensions;

import com.google.common.base.Suppliers;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.text.TextFiles;
import org.phraselab.api.training.Trained;

/**
 * Constructs extensions with Guice: the services in a parent injector, each instance in a child.
 */
final class Injection {
  static final List<Class<?>> SERVICES =
      List.of(Workers.class, Scratch.class, Progress.class, TextFiles.class);

  private final Injector parent;
  private final ResourceResolver resolver;

  Injection(Services services, ResourceResolver resolver) {
    this.resolver = resolver;
    this.parent =
        Guice.createInjector(
            binder -> {
              binder.bind(Workers.class).toProvider(services::workers);
              binder.bind(Scratch.class).toProvider(services::scratch);
              binder.bind(Progress.class).toProvider(services::progress);
              binder.bind(TextFiles.class).toProvider(services::textFiles);
            });
  }

  Object construct(Value.Instance instance) {
    ExtensionClass extension = instance.extension();
    Optional<Object> settings = instance.settings().map(values -> values.create(this));
    Constructor<?> constructor = extension.constructor();
    Injector child =
        parent.createChildInjector(
            binder -> {
              settings.ifPresent(value -> bindInstance(binder, value.getClass(), value));
              bindConstructor(binder, constructor);
            });
    try {
      Object made = child.getInstance(extension.implementation());
      Owner.adopt(made);
      return made;
    } catch (ProvisionException e) {
      throw failure(instance.place(), extension.implementation(), e);
    }
  }

  @FunctionalInterface
  interface Loading {
    Object from(ResourceResolver resolver) throws IOException;
  }

  Trained<Object> trained(Loading loading) {
    Supplier<Object> once =
        Suppliers.memoize(
            () -> {
              try {
                return loading.from(resolver);
              } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
              }
            });
    return once::get;
  }

  /** Gives the failure of a constructor, which the wrapper has as its cause, the block's place. */
  static RuntimeException failure(Place place, Class<?> type, Exception wrapper) {
    Throwable cause = Objects.requireNonNullElse(wrapper.getCause(), wrapper);
    if (cause instanceof InputException) {
      return new InputException(place + ": " + cause.getMessage(), cause);
    }
    return new IllegalStateException(
        place + ": the constructor of " + type.getName() + " threw " + cause, cause);
  }

  private static <T> void bindInstance(Binder binder, Class<T> type, Object value) {
    binder.bind(type).toInstance(type.cast(value));
  }

  private static <T> void bindConstructor(Binder binder, Constructor<T> constructor) {
    binder.bind(constructor.getDeclaringClass()).toConstructor(constructor);
  }
}
