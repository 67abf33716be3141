package org.phraselab.runtime.internal.engine.graph;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares, on a package with steps, the packages whose code those steps may run; what those build
 * on counts too. A step's key holds that code and no other, and a test checks the lists.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface BuildsOn {
  /** Names below {@code internal}, such as {@code smt.text}. */
  String[] value();
}
