/** Whole words and their remembered translations, for systems that translate characters. */
@NullMarked
package org.phraselab.plugins.options.internal.memory;

import org.jspecify.annotations.NullMarked;
