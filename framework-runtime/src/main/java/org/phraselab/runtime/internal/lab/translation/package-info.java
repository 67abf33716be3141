/** Translating a stream of lines, and the text forms of what the decoder finds. */
@NullMarked
package org.phraselab.runtime.internal.lab.translation;

import org.jspecify.annotations.NullMarked;
