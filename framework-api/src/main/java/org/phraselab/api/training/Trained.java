package org.phraselab.api.training;

/**
 * A setting that names a {@link Resource}. The resource is trained before its user's work begins.
 *
 * @param <T> the trained model
 */
@FunctionalInterface
public interface Trained<T> {
  /** The model, loaded once. Not available in a constructor, which runs before any training. */
  T get();
}
