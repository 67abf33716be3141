/** The remembered translations of whole words, for systems that translate characters. */
@NullMarked
package org.phraselab.plugins.options.internal.memory;

import org.jspecify.annotations.NullMarked;
