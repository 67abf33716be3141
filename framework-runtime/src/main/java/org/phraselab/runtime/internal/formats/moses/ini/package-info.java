/** Turns a {@code moses.ini} into a Phraselab config. Start at {@link MosesIni}. */
@NullMarked
package org.phraselab.runtime.internal.formats.moses.ini;

import org.jspecify.annotations.NullMarked;
