/**
 * Compares recorded runs: means over seeds, intervals and significance.
 *
 * <p>Group runs with {@link org.phraselab.runtime.internal.lab.compare.ComparedSystem#group}, give
 * the systems to a {@link org.phraselab.runtime.internal.lab.compare.Comparer}, and print the
 * result in a {@link org.phraselab.runtime.internal.lab.compare.Format}. All work is on the
 * per-sentence statistics in the records: nothing is translated or scored again, and no code from a
 * record runs.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.compare;

import org.jspecify.annotations.NullMarked;
