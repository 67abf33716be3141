/**
 * Models that are trained once, in a cached step of their own.
 *
 * <p>To use a trained resource, declare a setting for it, and call {@code get()} when the work
 * begins:
 *
 * <pre>{@code
 * record Settings(
 *     @Setting(byDefault = "{ type = exchange }", doc = "The target's word classes.")
 *         Trained<WordClasses> classes) {}
 * }</pre>
 *
 * <p>Everyone who asks with the same settings shares one step. To offer a resource, implement
 * {@link org.phraselab.api.training.Resource}. A feature that learns implements {@code
 * TrainedFeature}.
 */
@NullMarked
package org.phraselab.api.training;

import org.jspecify.annotations.NullMarked;
