/** Readers of files that hold both languages, and the filter of training pairs. */
@NullMarked
package org.phraselab.plugins.text.internal.pairs;

import org.jspecify.annotations.NullMarked;
