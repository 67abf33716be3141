/**
 * The layer of readers and writers, one for each format: parallel corpora with their layers and
 * labels, word links, and Moses' files. It plans no steps and knows no workspace.
 *
 * <p>Start at {@link org.phraselab.runtime.internal.formats.corpus.ParallelReader}. Compression,
 * encodings and line ends are undone below this layer, by {@link
 * org.phraselab.runtime.internal.engine.text.TextReader}.
 */
@NullMarked
package org.phraselab.runtime.internal.formats;

import org.jspecify.annotations.NullMarked;
