/** Builds and scores one phrase table from ready text and links, outside any experiment. */
@NullMarked
package org.phraselab.runtime.internal.smt.table;

import org.jspecify.annotations.NullMarked;
