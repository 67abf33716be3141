/**
 * Features before the search: their training, and the columns of their scores beside a phrase
 * table.
 */
@NullMarked
package org.phraselab.runtime.internal.smt.score;

import org.jspecify.annotations.NullMarked;
