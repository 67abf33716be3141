/** Rewriters that cut words into smaller units, and join them again in translations. */
@NullMarked
package org.phraselab.plugins.text.internal.subwords;

import org.jspecify.annotations.NullMarked;
