/** The binary phrase table: packed pairs, grouped by source phrase, in checksummed pages. */
@NullMarked
package org.phraselab.plugins.phrasetables.internal.format;

import org.jspecify.annotations.NullMarked;
