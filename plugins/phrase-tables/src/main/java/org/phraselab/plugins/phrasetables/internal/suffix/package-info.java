/** Suffix arrays, and the table that extracts from them on demand. */
@NullMarked
package org.phraselab.plugins.phrasetables.internal.suffix;

import org.jspecify.annotations.NullMarked;
