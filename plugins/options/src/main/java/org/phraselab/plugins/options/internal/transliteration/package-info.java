/** Transliteration: word pairs mined from the links, and a model of their letters. */
@NullMarked
package org.phraselab.plugins.options.internal.transliteration;

import org.jspecify.annotations.NullMarked;
