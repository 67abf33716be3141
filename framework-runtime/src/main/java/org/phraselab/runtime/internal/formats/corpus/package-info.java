/**
 * Parallel corpora: how a config names them ({@link CorpusBlock}) and how they are read ({@link
 * ParallelReader}).
 */
@NullMarked
package org.phraselab.runtime.internal.formats.corpus;

import org.jspecify.annotations.NullMarked;
