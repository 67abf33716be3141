package org.phraselab.runtime.internal.engine.extensions;

import org.phraselab.api.Component;

/**
 * A checked block that names an extension.
 *
 * @param <T> the extension point
 */
public final class Configured<T extends Component> extends CheckedBlock<T> {
  private final ExtensionClass extension;

  Configured(Value.Instance instance) {
    super(instance);
    this.extension = instance.extension();
  }

  /** The name that the block gives as its {@code type}. */
  public String type() {
    return extension.type();
  }

  /** The class, with its plugin and the digest of its code. */
  public ExtensionClass extension() {
    return extension;
  }

  /** Whether its class is of this type. */
  public boolean is(Class<?> kind) {
    return kind.isAssignableFrom(extension.implementation());
  }

  @Override
  public String toString() {
    return place().key() + " (" + type() + ")";
  }
}
