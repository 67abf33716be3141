/** Reads and writes the files of the Moses toolkit. */
@NullMarked
package org.phraselab.runtime.internal.formats.moses;

import org.jspecify.annotations.NullMarked;
