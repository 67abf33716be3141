package org.phraselab.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names an extension. It stands beside PF4J's {@code @Extension}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ExtensionType {
  /** What a config writes after {@code type =}: lower-case words joined by hyphens. */
  String name();

  /** One line for {@code plugins list} and the reference. */
  String summary();
}
