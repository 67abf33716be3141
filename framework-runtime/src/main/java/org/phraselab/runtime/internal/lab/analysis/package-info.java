/**
 * Says where systems differ: on which words, which kinds of sentence and which n-grams.
 *
 * <p>Start from {@link org.phraselab.runtime.internal.lab.analysis.Analysis#of}. Everything is
 * worked out for each system alone, from its record, so that any two can be set side by side. The
 * analyses follow those of compare-mt.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.analysis;

import org.jspecify.annotations.NullMarked;
