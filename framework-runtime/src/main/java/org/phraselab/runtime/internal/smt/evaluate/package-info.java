/** Scores and counts of translated test sets. */
@NullMarked
package org.phraselab.runtime.internal.smt.evaluate;

import org.jspecify.annotations.NullMarked;
