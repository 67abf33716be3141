package org.phraselab.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares one component of a settings record. The component {@code maxLength} is the key {@code
 * max-length}, and the enum constant {@code GOOD_TURING} is the value {@code good-turing}.
 *
 * <p>A setting is an {@code int}, {@code long}, {@code double}, {@code boolean}, {@code String},
 * enum, {@code Path}, another settings record, another extension (a block with a {@code type}), a
 * {@code Trained} resource, or an {@code Optional} or {@code List} of these. A {@code Path} is
 * relative to the config that names it, and counts in the cache key by its content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
  /** The default, as HOCON. Without one the setting is required, unless it is an Optional. */
  String byDefault() default "";

  /** What the setting does, in a sentence. */
  String doc();

  /** The least number allowed. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest number allowed. */
  double max() default Double.POSITIVE_INFINITY;
}
